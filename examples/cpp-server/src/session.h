#ifndef SESSION_H
#define SESSION_H

#include <string>
#include <vector>
#include "world.h"

class Session {
public:
    explicit Session(int socket) : socket(socket) {}

    // Answers the player until they leave.
    void Run();

private:
    bool ReadLine(std::string &line);
    void Send(const std::string &text);
    void Reply(const char *format, ...);
    void Handle(const std::string &line);

    void Look(const std::string &);
    void Walk(const std::string &);
    void Paint(const std::string &argument);
    void Take(const std::string &argument);
    void Bag(const std::string &);
    void Save(const std::string &);
    void Language(const std::string &argument);
    void Help(const std::string &);

    struct Command {
        const char *word;
        const char *help;
        void (Session::*run)(const std::string &);
    };
    static const Command commands[];

    const int socket;
    std::string language;
    int room = 0;
    std::vector<const Item *> bag;
};

#endif
