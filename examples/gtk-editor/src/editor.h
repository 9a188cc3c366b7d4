#ifndef EDITOR_H
#define EDITOR_H

#include <gtk/gtk.h>

typedef struct {
    GtkWidget *window;
    GtkWidget *status;
    GtkTextBuffer *buffer;
} Editor;

void add_menus(Editor *editor, GtkWidget *box);
void load_file(Editor *editor, const char *path);

void on_new(GtkAction *action, Editor *editor);
void on_open(GtkAction *action, Editor *editor);
void on_save(GtkAction *action, Editor *editor);
void on_about(GtkAction *action, Editor *editor);

#endif
