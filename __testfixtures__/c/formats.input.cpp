#include <format>
#include <iostream>
#include <string>

void moved(const std::string &file, const std::string &folder) {
    std::cout << "Moved " << file << " to " << folder << '\n';
}
