// GTK 2 to 4, libadwaita and Hildon.
import { alike, patterns, type CLibrary } from './library.ts';

export const gtk: CLibrary = {
  displays: patterns(`
    gtk_link_button_new_with_label(2) gtk_*_new_with_label gtk_*_new_with_mnemonic gtk_*_with_label_from_widget
    gtk_*_with_mnemonic_from_widget gtk_label_new gtk_accel_label_new
    gtk_frame_new gtk_expander_new gtk_tool_button_new(2) gtk_menu_tool_button_new(2) gtk_tool_item_group_new
    gtk_*_set_title gtk_*_set_subtitle gtk_*_set_label gtk_*_set_text(2) gtk_*_set_markup gtk_*_with_mnemonic
    gtk_*_set_tooltip*
    gtk_*_set_placeholder_text gtk_entry_set_icon_tooltip_* gtk_*_label_text gtk_*_set_accept_label
    gtk_tooltips_set_tip(3)
    gtk_dialog_new_with_buttons gtk_dialog_add_button* gtk_info_bar_add_button* gtk_info_bar_new_with_buttons
    gtk_message_dialog_new*
    gtk_message_dialog_format_secondary_* gtk_alert_dialog_new gtk_alert_dialog_set_* cairo_show_text
    gtk_widget_create_pango_layout gtk_file_chooser_dialog_new gtk_file_chooser_native_new
    gtk_file_chooser_button_new gtk_file_selection_new gtk_font_*_dialog_new gtk_color_*_dialog_new
    gtk_file_filter_set_name
    gtk_about_dialog_set_comments gtk_about_dialog_set_website_label gtk_about_dialog_set_translator_credits
    gtk_statusbar_push(3)
    gtk_combo_box_text_append_text gtk_combo_box_text_prepend_text gtk_combo_box_text_insert_text
    gtk_combo_box_text_append(3)
    gtk_combo_box_text_prepend(3) gtk_combo_box_text_insert(4) gtk_combo_box_append_text gtk_combo_box_prepend_text
    gtk_combo_box_insert_text
    gtk_tree_view_column_new_with_attributes(1) gtk_tree_view_insert_column_with_*(3) gtk_column_view_column_new(1)
    gtk_action_new(2,3) gtk_toggle_action_new(2,3) gtk_radio_action_new(2,3) gtk_toolbar_append_item(2,3)
    gtk_toolbar_insert_stock(3)
    gtk_scale_add_mark(4) gtk_string_list_append gtk_init_with_args(3) atk_object_set_name atk_object_set_description
    adw_*_set_title adw_*_set_subtitle adw_*_set_description adw_toast_new adw_message_dialog_new adw_alert_dialog_new
    adw_*_add_response(3)
    gdk_window_set_title gdk_window_set_icon_name gdk_toplevel_set_title gtk_about_dialog_set_copyright
    gtk_about_dialog_set_license
    gtk_about_dialog_add_credit_section(2) gtk_stack_page_set_title gtk_stack_add_titled(4)
    gtk_tree_view_column_set_title
    gtk_action_set_label gtk_action_set_short_label gtk_action_set_tooltip gtk_combo_box_set_title
    gtk_font_button_set_title gtk_font_chooser_set_preview_text gtk_application_inhibit(4)
    gtk_source_mark_attributes_set_tooltip_text
    gtk_toolbar_prepend_item(2,3) gtk_toolbar_insert_item(2,3) gtk_toolbar_append_element(4,5)
    gtk_toolbar_append_widget(3)
    gtk_file_chooser_add_choice(3,5) gtk_drop_down_new_from_strings gtk_string_list_new gtk_accessible_announce(2)
    gtk_print_operation_set_custom_tab_label gtk_print_operation_set_job_name gtk_editable_label_new gtk_inscription_new
    gtk_text_buffer_insert_with_tags_by_name(3) adw_banner_new adw_*_set_heading adw_*_set_body adw_*_set_button_label
    adw_*_format_heading adw_*_format_body
    adw_toast_new_format adw_window_title_new adw_view_stack_add_titled(4) adw_view_stack_add_titled_with_icon(4)
    hildon_app_set_title hildon_app*_set_title hildon_appview_new hildon_note_new_information(2)
    hildon_note_new_information_*(2)
    hildon_note_new_confirmation(2) hildon_note_new_confirmation_with_icon_*(2)
    hildon_note_new_confirmation_add_buttons(2...)
    hildon_note_new_cancel_with_progress_bar(2) hildon_note_set_button_text* hildon_banner_show_*(3...)
    hildon_banner_set_text
    hildon_banner_set_markup hildon_caption_new(2) hildon_caption_set_label hildon_button_new_with_text
    hildon_button_set_text
    hildon_button_set_title hildon_button_set_value hildon_find_toolbar_new hildon_touch_selector_append_text
    gtk_infoprint* gtk_banner_*(2...)
  `),
  data: patterns(`
    gtk_link_button_new_with_label(1) gtk_link_button_new gtk_link_button_set_uri gtk_show_uri*
    gtk_*_from_stock gtk_*_icon_name gtk_*_from_file gtk_*_from_resource gtk_widget_set_name gtk_window_set_role
    gtk_window_set_wmclass
    gtk_builder_* gtk_ui_manager_* gtk_accel* gtk_action* gtk_application_* gtk_css_* gtk_style_* gtk_rc_* gtk_icon_*
    gtk_binding_*
    gtk_text_buffer_create_* gtk_text_buffer_*_by_name gtk_text_buffer_get_mark gtk_text_tag_* gtk_file_filter_add_*
    gtk_file_chooser_set_*
    gtk_statusbar_get_context_id gtk_stack_* gtk_tree_view_column_* gtk_tree_view_insert_* gtk_combo_box_*
    gtk_widget_class_* gtk_widget_add_*
    gtk_widget_style_get gtk_about_dialog_set_* gtk_settings_* gtk_print_settings_* gtk_item_factory_* gtk_toolbar_*
    gtk_source_*
    gtk_font_* gdk_* pango_font_* pango_language_* cairo_select_font_face glade_xml_* hildon_* osso_* gconf_*
  `),
  formats: patterns(
    'gtk_message_dialog_new*(5) gtk_message_dialog_format_secondary_*(2) gtk_alert_dialog_new(1) hildon_banner_show_informationf(3)',
  ),
  properties: { gtk_show_about_dialog: 2, gtk_widget_new: 2, gtk_container_child_set: 3 },
  writers: {
    ...alike(
      'gtk_text_buffer_set_text gtk_text_buffer_insert_at_cursor pango_layout_set_text pango_layout_set_markup',
      { text: 2, count: [3] },
    ),
    ...alike(
      `gtk_text_buffer_insert gtk_text_buffer_insert_with_tags
      gtk_text_buffer_insert_markup gtk_text_buffer_insert_interactive`,
      { text: 3, count: [4] },
    ),
  },
  structs: {
    GtkActionEntry: 'name stock_id label! accelerator tooltip! callback',
    GtkToggleActionEntry: 'name stock_id label! accelerator tooltip! callback is_active',
    GtkRadioActionEntry: 'name stock_id label! accelerator tooltip! value',
    GtkStockItem: 'stock_id label! modifier keyval translation_domain',
    GtkItemFactoryEntry: 'path accelerator callback callback_action item_type extra_data',
    GtkTargetEntry: 'target flags info',
  },
};
