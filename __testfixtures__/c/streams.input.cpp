#include <iostream>
#include <map>
#include <string>

static const std::map<std::string, std::string> rooms = {
    {"hall", "A draughty hall"},
    {"cellar", "A damp cellar"},
};

void look(const std::string &room, int coins) {
    std::cout << rooms.at(room) << '\n';
    std::cout << coins << " coin" << (coins == 1 ? "" : "s") << " on the floor\n";
}
