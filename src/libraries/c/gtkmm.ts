// gtkmm. A class stands for its constructor.
import { patterns, type CLibrary } from './library.ts';

export const gtkmm: CLibrary = {
  displays: patterns(`
    Gtk::Label Gtk::*Button Gtk::*MenuItem Gtk::Frame Gtk::Expander Gtk::*Dialog Gtk::TreeViewColumn TreeView::Column
    Menu_Helpers::*Elem
    .set_title .set_subtitle .set_label .set_text .set_markup .set_tooltip* .set_placeholder_text .set_secondary_text
    .set_message
    .set_comments .set_*_with_mnemonic .add_button .append_column* .append_page .append_text .set_detail
  `),
  data: patterns(`
    .get_widget* .get_object .get_action .add_action* .set_icon_name .set_from_icon_name .add_ui_from_string
    .add_pattern .add_mime_type
    .create_tag .set_accel* .add_class .add_css_class .set_property Gtk::AccelKey Gtk::StockID Gdk::* Pango::*
    Builder::* Glib::build_filename
  `),
};
