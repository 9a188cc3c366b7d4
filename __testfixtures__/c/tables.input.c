#include <stdio.h>
#include <string.h>

struct command {
	const char *name;
	const char *help;
};

static const struct command commands[] = {
	{ "open", "Open a document" },
	{ "quit", "Leave the program" },
	{ NULL, NULL }
};

void describe(const char *name)
{
	const struct command *command;

	for (command = commands; command->name; command++)
		if (strcmp(command->name, name) == 0)
			printf("%s: %s\n", command->name, command->help);
}
