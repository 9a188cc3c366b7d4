#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void complain(const char *why)
{
	fprintf(stderr, "%s\n", why);
}

int main(int argc, char **argv)
{
	const char *home = getenv("HOME");

	if (argc < 2) {
		complain("No folder was given");
		return 1;
	}
	if (strcmp(argv[1], "Home Folder") == 0)
		printf("Your files are in %s\n", home);
	puts("Left as it is"); /* gettextify-ignore */
	return 0;
}
