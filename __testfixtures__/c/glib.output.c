#include <gtk/gtk.h>
#include <glib/gi18n.h>

static const char *const tabs[] = { N_("General settings"), N_("Network settings") };

GtkWidget *tab_button(int tab)
{
	GtkWidget *button = gtk_button_new_with_label(_(tabs[tab]));

	gtk_widget_set_name(button, "tab-button");
	gtk_widget_set_tooltip_text(button, _("Show this page"));
	return button;
}
