// FLTK. A class stands for its constructor, whose only string is the label.
import { patterns, type CLibrary } from './library.ts';

export const fltk: CLibrary = {
  header: /^[<"]FL\//,
  displays: patterns(`
    Fl_*Window Fl_*Button Fl_Box Fl_Group Fl_Tabs Fl_Pack Fl_Flex Fl_Grid Fl_Scroll Fl_Tile Fl_Wizard Fl_*Input
    Fl_*Output Fl_*Choice
    Fl_*Browser Fl_*Slider Fl_*Counter Fl_*Dial Fl_Spinner Fl_Roller Fl_Progress Fl_Chart Fl_Table Fl_Table_Row Fl_Tree
    Fl_Text_Display Fl_Text_Editor Fl_File_Chooser(4)
    fl_message fl_message_title fl_message_title_default fl_alert fl_ask fl_choice fl_choice_n fl_input(1,3...)
    fl_password(1,3...)
    fl_file_chooser(1) fl_dir_chooser(1) fl_color_chooser(1) fl_draw(1) Fl::error Fl::warning Fl::fatal
    .label .copy_label .tooltip .copy_tooltip .iconlabel .title .ok_label
  `),
  compares: patterns('.find_item .find_index'),
  data: patterns(`
    Fl_Preferences Fl_Preferences.* Fl_*_Image Fl_Shared_Image::* Fl::scheme Fl::set_font fl_open_uri fl_fopen fl_getenv
    fl_filename_*
    fl_add_symbol fl_draw_symbol .xclass .preset_file .directory
  `),
  formats: patterns('fl_message(1) fl_alert(1) fl_ask(1) Fl::error(1) Fl::warning(1) Fl::fatal(1)'),
  structs: { Fl_Menu_Item: 'text? shortcut_ callback_ user_data_ flags' },
};
