#include "editor.h"

static const GtkActionEntry entries[] = {
    { "File", NULL, "_File", NULL, NULL, NULL },
    { "Help", NULL, "_Help", NULL, NULL, NULL },
    { "New", "document-new", "_New", "<Control>N", "Start an empty document", G_CALLBACK(on_new) },
    { "Open", "document-open", "_Open…", "<Control>O", "Open a file", G_CALLBACK(on_open) },
    { "Save", "document-save", "_Save As…", "<Control>S", "Save to a file", G_CALLBACK(on_save) },
    { "Quit", "application-exit", "_Quit", "<Control>Q", NULL, G_CALLBACK(gtk_main_quit) },
    { "About", "help-about", "_About", NULL, NULL, G_CALLBACK(on_about) },
};

static const char *layout =
    "<ui>"
    "  <menubar name='Menus'>"
    "    <menu action='File'>"
    "      <menuitem action='New'/><menuitem action='Open'/><menuitem action='Save'/><menuitem action='Quit'/>"
    "    </menu>"
    "    <menu action='Help'><menuitem action='About'/></menu>"
    "  </menubar>"
    "  <toolbar name='Tools'><toolitem action='New'/><toolitem action='Open'/><toolitem action='Save'/></toolbar>"
    "</ui>";

void add_menus(Editor *editor, GtkWidget *box)
{
    GtkActionGroup *actions = gtk_action_group_new("Main Actions");
    GtkUIManager *manager = gtk_ui_manager_new();
    GtkWidget *toolbar;

    gtk_action_group_add_actions(actions, entries, G_N_ELEMENTS(entries), editor);
    gtk_ui_manager_insert_action_group(manager, actions, 0);
    gtk_ui_manager_add_ui_from_string(manager, layout, -1, NULL);
    gtk_window_add_accel_group(GTK_WINDOW(editor->window), gtk_ui_manager_get_accel_group(manager));
    toolbar = gtk_ui_manager_get_widget(manager, "/Tools");
    gtk_toolbar_set_style(GTK_TOOLBAR(toolbar), GTK_TOOLBAR_TEXT);
    gtk_container_add(GTK_CONTAINER(box), gtk_ui_manager_get_widget(manager, "/Menus"));
    gtk_container_add(GTK_CONTAINER(box), toolbar);
}
