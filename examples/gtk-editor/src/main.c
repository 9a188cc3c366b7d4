#include "editor.h"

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
    editor.status = gtk_label_new(NULL);
    gtk_container_add(GTK_CONTAINER(box), editor.status);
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
