#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "i18n.h"

static void complain(const char *why)
{
	fprintf(stderr, "%s\n", why);
}

int main(int argc, char **argv)
{
	setlocale(LC_MESSAGES, "");
	setlocale(LC_CTYPE, "");
	bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR);
	bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
	textdomain(GETTEXT_PACKAGE);

	const char *home = getenv("HOME");

	if (argc < 2) {
		complain(_("No folder was given"));
		return 1;
	}
	if (strcmp(argv[1], "Home Folder") == 0)
		printf(_("Your files are in %s\n"), home);
	puts("Left as it is"); /* gettextify-ignore */
	return 0;
}
