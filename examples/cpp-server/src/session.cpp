#include <sys/socket.h>
#include <unistd.h>

#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <sstream>

#include "session.h"

using namespace std;

const Session::Command Session::commands[] = {
    { "look", "describe this place", &Session::Look },
    { "walk", "go to the next place", &Session::Walk },
    { "paint", "choose the color of your boat", &Session::Paint },
    { "take", "pick something up", &Session::Take },
    { "bag", "weigh what you carry", &Session::Bag },
    { "save", "write the game to a file", &Session::Save },
    { "language", "choose the language of the answers", &Session::Language },
    { "help", "list the commands", &Session::Help },
};

bool Session::ReadLine(string &line)
{
    line.clear();
    for (char byte; line.size() < 200 && recv(socket, &byte, 1, 0) == 1;) {
        if (byte == '\n')
            return true;
        if (byte != '\r')
            line += byte;
    }
    return false;
}

void Session::Send(const string &text)
{
    send(socket, text.data(), text.size(), MSG_NOSIGNAL);
}

void Session::Reply(const char *format, ...)
{
    char text[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    Send(text);
}

void Session::Run()
{
    Reply("Welcome to the harbour.\n");
    for (string line; ReadLine(line) && line != "quit";)
        Handle(line);
    close(socket);
}

void Session::Handle(const string &line)
{
#ifdef I18N_CLIENT_LANGUAGES
    const i18n_scope scope(i18n_language(language.c_str()));
#endif
    const size_t space = line.find(' ');
    const string word = line.substr(0, space);
    for (const Command &command : commands) {
        if (word == command.word) {
            (this->*command.run)(space == string::npos ? "" : line.substr(space + 1));
            return;
        }
    }
    Reply("There is no command \"%s\".\n", word.c_str());
}

void Session::Look(const string &)
{
    Reply("%s\n%s\n", Rooms[room].title, Rooms[room].description);
}

void Session::Walk(const string &)
{
    room = (room + 1) % RoomCount;
    Reply("You walk to: %s\n", Rooms[room].title);
}

void Session::Paint(const string &argument)
{
    const int id = abs(atoi(argument.c_str())) % ColorCount;
    ostringstream out;
    out << "The color is: " << Colors[id] << endl;
    Send(out.str());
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

void Session::Language(const string &argument)
{
    language = argument;
}

void Session::Help(const string &)
{
    for (const Command &command : commands)
        Reply("%-8s %s\n", command.word, command.help);
}
