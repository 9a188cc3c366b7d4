#include "world.h"

const char *Colors[] = {
    { "Red" },
    { "Blue" },
    { "Yellow" },
};
const int ColorCount = sizeof Colors / sizeof *Colors;

const Room Rooms[] = {
    { "Harbour", "Gulls circle over the empty quay." },
    { "Market", "The stalls are closing for the night." },
};
const int RoomCount = sizeof Rooms / sizeof *Rooms;

const std::vector<Item> Items = {
    { "Lantern", 1.5 },
    { "Rope", 2.25 },
};
