import type { Library } from '../knowledge.ts';

/** GJS, with GLib, GTK, Clutter and St. */
export const gjs: Library = {
  displays: [
    'St.Label(1.text)', 'St.Button(1.label)', 'St.Entry(1.hint_text)', 'Gtk.Label(1.label)', 'Gtk.Button(1.label)', '.set_text(1)', '.addAction(1)',
    '.set_label(1)', '.set_title(1)', '.set_subtitle(1)', '.set_markup(1)', '.set_tooltip_text(1)', '.set_placeholder_text(1)',
    '.set_accessible_name(1)', '.add_button(1)', '.accessible_name=', '.hint_text=', '.tooltip_text=', 'PopupMenu.Popup*MenuItem(1)',
    'Main.notify(1,2)', 'Main.notifyError(1,2)',
  ],
  logs: [
    'log', 'logError', 'global.log', 'global.logError',
  ],
  data: [
    'GObject.ParamSpec.*', 'Gio.*', 'GLib.Variant', 'GLib.Variant.*', 'GLib.getenv', 'GLib.build_filenamev',
    'GLib.Source.set_name_by_id', 'GLib.spawn*', '.connect(1)', '.emit(1)', '.notify_by_pspec', '.bind_property',
    '.get_boolean', '.get_string', '.get_strv', '.get_int', '.get_uint', '.get_double', '.get_enum', '.get_value', '.set_boolean',
    '.set_string', '.set_strv', '.set_value', '.*_style_class_name', '.*_style_pseudo_class', '.set_style', '.lookup_*', '.emit_signal',
    '.connectSignal(1)', '.return_dbus_error', '.return_error_literal', 'GLib.Error',
  ],
};
