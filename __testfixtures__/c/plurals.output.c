#include <stdio.h>
#include "i18n.h"

void report(int files, int is_forced)
{
	printf(ngettext("Removed %d file\n", "Removed %d files\n", files), files);
	printf(ngettext("%d copy remains\n", "%d copies remain\n", files), files);
	printf(is_forced ? _("The cache was emptied\n") : _("The cache was kept\n"));
}
