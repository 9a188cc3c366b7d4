#include "editor.h"

#ifndef UI_DIR
#define UI_DIR "src"
#endif

static gboolean wraps;

static const GOptionEntry options[] = {
    { "wrap", 'w', 0, G_OPTION_ARG_NONE, &wraps, "Wrap long lines", NULL },
    { NULL, 0, 0, 0, NULL, NULL, NULL },
};

static void show_size(GtkTextBuffer *buffer, Editor *editor)
{
    int lines = gtk_text_buffer_get_line_count(buffer);
    char *text = g_strdup_printf("%d line%s", lines, lines == 1 ? "" : "s");

    gtk_label_set_text(GTK_LABEL(editor->status), text);
    g_free(text);
}

static void wrap_lines(GtkToggleButton *button, GtkTextView *view)
{
    gtk_text_view_set_wrap_mode(view, gtk_toggle_button_get_active(button) ? GTK_WRAP_WORD : GTK_WRAP_NONE);
}

static void align(GtkComboBox *choice, GtkTextView *view)
{
    gboolean is_right = g_strcmp0(gtk_combo_box_get_active_id(choice), "right") == 0;

    gtk_text_view_set_justification(view, is_right ? GTK_JUSTIFY_RIGHT : GTK_JUSTIFY_LEFT);
}

static void add_status_bar(Editor *editor, GtkWidget *box, GtkWidget *view)
{
    GtkBuilder *builder = gtk_builder_new_from_file(UI_DIR "/status-bar.ui");
    GObject *wrap = gtk_builder_get_object(builder, "wrap");

    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(wrap), wraps);
    g_signal_connect(wrap, "toggled", G_CALLBACK(wrap_lines), view);
    g_signal_connect(gtk_builder_get_object(builder, "alignment"), "changed", G_CALLBACK(align), view);
    editor->status = GTK_WIDGET(gtk_builder_get_object(builder, "size"));
    gtk_container_add(GTK_CONTAINER(box), GTK_WIDGET(gtk_builder_get_object(builder, "status-bar")));
    g_object_unref(builder);
}

int main(int argc, char **argv)
{
    Editor editor;
    GError *error = NULL;
    GtkWidget *box, *scroller, *view;

    if (!gtk_init_with_args(&argc, &argv, "[FILE]", options, NULL, &error)) {
        g_printerr("Cannot start: %s\n", error ? error->message : "there is no display");
        return 1;
    }
    editor.window = gtk_window_new(GTK_WINDOW_TOPLEVEL);
    gtk_window_set_title(GTK_WINDOW(editor.window), "Untitled Document");
    gtk_window_set_default_size(GTK_WINDOW(editor.window), 560, 360);
    g_signal_connect(editor.window, "destroy", G_CALLBACK(gtk_main_quit), NULL);

    box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    add_menus(&editor, box);
    view = gtk_text_view_new();
    g_object_set(view, "monospace", TRUE, "wrap-mode", wraps ? GTK_WRAP_WORD : GTK_WRAP_NONE, "tooltip-text", "Type here", NULL);
    scroller = gtk_scrolled_window_new(NULL, NULL);
    gtk_container_add(GTK_CONTAINER(scroller), view);
    gtk_box_pack_start(GTK_BOX(box), scroller, TRUE, TRUE, 0);
    add_status_bar(&editor, box, view);
    gtk_container_add(GTK_CONTAINER(editor.window), box);

    editor.buffer = gtk_text_view_get_buffer(GTK_TEXT_VIEW(view));
    g_signal_connect(editor.buffer, "changed", G_CALLBACK(show_size), &editor);
    show_size(editor.buffer, &editor);
    gtk_widget_show_all(editor.window);
    if (argc > 1)
        load_file(&editor, argv[1]);
    gtk_main();
    return 0;
}
