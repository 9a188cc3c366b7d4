#include <format>
#include <iostream>
#include <string>
#include "i18n.h"

void moved(const std::string &file, const std::string &folder) {
    std::cout << std::vformat(_("Moved {0} to {1}"), std::make_format_args(file, folder)) << '\n';
}
