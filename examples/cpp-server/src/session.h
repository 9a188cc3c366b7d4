#ifndef SESSION_H
#define SESSION_H

#include <string>
#include <vector>
#include "world.h"

class Session {
public:
    // False once the player has left.
    bool Handle(const std::string &line);

private:
    void Look(const std::string &);
    void Walk(const std::string &);
    void Paint(const std::string &argument);
    void Take(const std::string &argument);
    void Bag(const std::string &);
    void Save(const std::string &);
    void Help(const std::string &);

    struct Command {
        const char *word;
        const char *help;
        void (Session::*run)(const std::string &);
    };
    static const Command commands[];

    int room = 0;
    std::vector<const Item *> bag;
};

#endif
