#include <stdio.h>
#include <string.h>
#include "i18n.h"

struct command {
	const char *name;
	const char *help;
};

static const struct command commands[] = {
	{ "open", N_("Open a document") },
	{ "quit", N_("Leave the program") },
	{ NULL, NULL }
};

void describe(const char *name)
{
	const struct command *command;

	for (command = commands; command->name; command++)
		if (strcmp(command->name, name) == 0)
			printf("%s: %s\n", command->name, _(command->help));
}
