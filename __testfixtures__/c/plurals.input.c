#include <stdio.h>

void report(int files, int is_forced)
{
	printf("Removed %d file%s\n", files, files == 1 ? "" : "s");
	printf(files != 1 ? "%d copies remain\n" : "%d copy remains\n", files);
	printf("The cache was %s\n", is_forced ? "emptied" : "kept");
}
