#include <iostream>
#include <string>
#include "session.h"

int main()
{
    std::cout << "Welcome to the harbour." << std::endl;
    Session session;
    std::string line;
    while (std::getline(std::cin, line) && session.Handle(line)) {}
    std::cout << "Good bye." << std::endl;
}
