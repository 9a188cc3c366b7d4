#ifndef WORLD_H
#define WORLD_H

#include <string>
#include <vector>

struct Room {
    const char *title;
    const char *description;
};

struct Item {
    std::string name;
    double weight;
};

extern const char *Colors[];
extern const int ColorCount;
extern const Room Rooms[];
extern const int RoomCount;
extern const std::vector<Item> Items;

#endif
