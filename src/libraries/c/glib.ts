// GLib, GObject and GIO.
import { alike, patterns, type CLibrary } from './library.ts';

export const glib: CLibrary = {
  displays: patterns(`
    g_print g_printerr g_printf g_vprintf g_set_application_name g_set_error(4...) g_set_error_literal(4)
    g_error_new(3...)
    g_error_new_literal(3) g_prefix_error(2...) g_task_return_new_error(4...) g_option_context_new
    g_option_context_set_summary(2)
    g_option_context_set_description(2) g_option_group_new(2,3) g_application_command_line_print*(2...)
    g_application_add_main_option(6,7)
    g_menu_append(2) g_menu_prepend(2) g_menu_insert(3) g_menu_append_s*(2) g_menu_prepend_s*(2) g_menu_insert_s*(3)
    g_menu_item_new(1)
    g_menu_item_new_s*(1) g_menu_item_set_label(2) g_notification_new g_notification_set_title(2)
    g_notification_set_body(2)
    g_application_set_option_context_summary g_application_set_option_context_description
    g_application_set_option_context_parameter_string g_propagate_prefixed_error(3...)
    g_dbus_method_invocation_return_error(4...)
    g_notification_add_button(2) notify_notification_new(1,2)
  `),
  logs: patterns(
    'g_debug g_info g_message g_warning g_critical g_error g_log g_logv g_log_structured g_assert* g_return_* g_warn_* g_test_*',
  ),
  compares: patterns(
    'g_strcmp0 g_str_equal g_ascii_str*cmp g_str*casecmp g_str_has_* g_strstr_len g_strrstr g_strv_contains g_utf8_collate',
  ),
  data: patterns(`
    g_signal_* g_object_* g_param_spec_* g_type_* g_settings_* g_key_file_* g_hash_table_lookup* g_hash_table_contains
    g_hash_table_remove
    g_hash_table_insert(2) g_hash_table_replace(2) g_quark_* g_intern_* g_getenv g_setenv g_build_* g_file_* g_dir_*
    g_path_* g_fopen g_open
    g_mkdir* g_spawn_* g_regex_* g_variant_* g_dbus_* g_action_* g_simple_action_* g_menu_* g_application_*
    g_set_prgname g_strsplit*
    g_convert(3,4) g_iconv_open g_io_channel_* g_output_stream_* g_resource* g_date_time_format g_thread_* g_module_*
    g_themed_icon_*
  `),
  builds: patterns(`
    g_strdup g_strndup(1) g_strdup_printf g_strdup_vprintf g_strconcat g_strjoin g_strjoinv g_markup_printf_escaped
    g_markup_escape_text(1)
    g_locale_to_utf8(1) g_locale_from_utf8(1) g_filename_to_utf8(1) g_convert(1) g_string_new g_string_free(1)
    g_strstrip g_utf8_strup(1)
  `),
  ignores: patterns('g_utf8_strlen g_utf8_validate'),
  frees: patterns('g_free g_strfreev'),
  formats: patterns(
    'g_print(1) g_printerr(1) g_printf(1) g_strdup_printf(1) g_markup_printf_escaped(1) g_set_error(4) g_error_new(3)',
  ),
  properties: { g_object_set: 2, g_object_new: 2 },
  writers: {
    ...alike('g_output_stream_write g_output_stream_write_all g_io_channel_write_chars', {
      descriptor: 1,
      text: 2,
      count: [3],
    }),
    ...alike('g_string_append g_string_prepend g_string_assign', { buffer: 1, grows: true, text: 2 }),
    ...alike('g_string_printf g_string_append_printf g_string_append_vprintf', {
      buffer: 1,
      grows: true,
      text: 2,
      isFormat: true,
    }),
  },
  structs: {
    GOptionEntry: 'long_name short_name flags arg arg_data description! arg_description!',
    GActionEntry: 'name activate parameter_type state change_state',
    GEnumValue: 'value value_name value_nick',
    GFlagsValue: 'value value_name value_nick',
    GDebugKey: 'key value',
  },
};
