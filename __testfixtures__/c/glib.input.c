#include <gtk/gtk.h>

static const char *const tabs[] = { "General settings", "Network settings" };

GtkWidget *tab_button(int tab)
{
	GtkWidget *button = gtk_button_new_with_label(tabs[tab]);

	gtk_widget_set_name(button, "tab-button");
	gtk_widget_set_tooltip_text(button, "Show this page");
	return button;
}
