#include "editor.h"

static int run(GtkWidget *dialog)
{
    int response = gtk_dialog_run(GTK_DIALOG(dialog));
    gtk_widget_destroy(dialog);
    return response;
}

static void complain(Editor *editor, const char *summary, GError *error)
{
    GtkWidget *dialog = gtk_message_dialog_new(GTK_WINDOW(editor->window), GTK_DIALOG_MODAL, GTK_MESSAGE_ERROR, GTK_BUTTONS_CLOSE, "%s", summary);
    gtk_message_dialog_format_secondary_text(GTK_MESSAGE_DIALOG(dialog), "%s", error->message);
    run(dialog);
    g_error_free(error);
}

static char *choose_file(Editor *editor, const char *title, GtkFileChooserAction action, const char *button)
{
    GtkWidget *dialog = gtk_file_chooser_dialog_new(title, GTK_WINDOW(editor->window), action,
                                                    "_Cancel", GTK_RESPONSE_CANCEL, button, GTK_RESPONSE_ACCEPT, NULL);
    char *path = NULL;

    if (gtk_dialog_run(GTK_DIALOG(dialog)) == GTK_RESPONSE_ACCEPT)
        path = gtk_file_chooser_get_filename(GTK_FILE_CHOOSER(dialog));
    gtk_widget_destroy(dialog);
    return path;
}

void load_file(Editor *editor, const char *path)
{
    GError *error = NULL;
    char *contents = NULL;

    if (g_file_get_contents(path, &contents, NULL, &error))
        gtk_text_buffer_set_text(editor->buffer, contents, -1);
    else
        complain(editor, "The file could not be opened.", error);
    g_free(contents);
}

void on_new(GtkAction *action G_GNUC_UNUSED, Editor *editor)
{
    GtkWidget *dialog = gtk_message_dialog_new(GTK_WINDOW(editor->window), GTK_DIALOG_MODAL, GTK_MESSAGE_QUESTION, GTK_BUTTONS_YES_NO,
                                               "Throw this text away?");
    if (run(dialog) == GTK_RESPONSE_YES)
        gtk_text_buffer_set_text(editor->buffer, "", -1);
}

void on_open(GtkAction *action G_GNUC_UNUSED, Editor *editor)
{
    char *path = choose_file(editor, "Open a File", GTK_FILE_CHOOSER_ACTION_OPEN, "_Open");
    if (path)
        load_file(editor, path);
    g_free(path);
}

void on_save(GtkAction *action G_GNUC_UNUSED, Editor *editor)
{
    GError *error = NULL;
    char *contents;
    char *path = choose_file(editor, "Save the File", GTK_FILE_CHOOSER_ACTION_SAVE, "_Save");

    g_object_get(editor->buffer, "text", &contents, NULL);
    if (path && !g_file_set_contents(path, contents, -1, &error))
        complain(editor, "The file could not be saved.", error);
    g_free(contents);
    g_free(path);
}

void on_about(GtkAction *action G_GNUC_UNUSED, Editor *editor)
{
    gtk_show_about_dialog(GTK_WINDOW(editor->window), "program-name", "Scrap", "comments", "A very small text editor", NULL);
}
