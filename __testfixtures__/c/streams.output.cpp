#include <iostream>
#include <map>
#include <string>
#include "i18n.h"

static const std::map<std::string, std::string> rooms = {
    {"hall", N_("A draughty hall")},
    {"cellar", N_("A damp cellar")},
};

void look(const std::string &room, int coins) {
    std::cout << _(rooms.at(room).c_str()) << '\n';
    std::cout << coins << ngettext(" coin on the floor\n", " coins on the floor\n", coins);
}
