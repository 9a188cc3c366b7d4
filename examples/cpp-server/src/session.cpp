#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include "session.h"

using namespace std;

const Session::Command Session::commands[] = {
    { "look", "describe this place", &Session::Look },
    { "walk", "go to the next place", &Session::Walk },
    { "paint", "choose the color of your boat", &Session::Paint },
    { "take", "pick something up", &Session::Take },
    { "bag", "weigh what you carry", &Session::Bag },
    { "save", "write the game to a file", &Session::Save },
    { "help", "list the commands", &Session::Help },
};

static void Reply(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
}

bool Session::Handle(const string &line)
{
    const size_t space = line.find(' ');
    const string word = line.substr(0, space);
    if (word == "quit")
        return false;
    for (const Command &command : commands) {
        if (word == command.word) {
            (this->*command.run)(space == string::npos ? "" : line.substr(space + 1));
            return true;
        }
    }
    Reply("There is no command \"%s\".\n", word.c_str());
    return true;
}

void Session::Look(const string &)
{
    cout << Rooms[room].title << '\n' << Rooms[room].description << endl;
}

void Session::Walk(const string &)
{
    room = (room + 1) % RoomCount;
    Reply("You walk to: %s\n", Rooms[room].title);
}

void Session::Paint(const string &argument)
{
    const int id = abs(atoi(argument.c_str())) % ColorCount;
    cout << "The color is: " << Colors[id] << endl;
}

void Session::Take(const string &argument)
{
    for (const Item &item : Items) {
        if (item.name == argument) {
            bag.push_back(&item);
            Reply("Taken: %s\n", item.name.c_str());
            return;
        }
    }
    Reply("There is no such thing here.\n");
}

void Session::Bag(const string &)
{
    double weight = 0;
    for (const Item *item : bag)
        weight += item->weight;
    const int count = bag.size();
    Reply("You carry %d thing%s, %.2f kg in all.\n", count, count == 1 ? "" : "s", weight);
}

void Session::Save(const string &)
{
    ofstream file("game.sav");
    file << "Saved Game\n";
    for (const Item *item : bag)
        file << "Item " << item->name << '\n';
    Reply("The game is saved.\n");
}

void Session::Help(const string &)
{
    for (const Command &command : commands)
        Reply("%-6s %s\n", command.word, command.help);
}
