#include <arpa/inet.h>
#include <sys/socket.h>

#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <thread>

#include "session.h"

int main(int argc, char **argv)
{
    sockaddr_in address = {};
    address.sin_family = AF_INET;
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    address.sin_port = htons(argc > 1 ? atoi(argv[1]) : 4000);
    sockaddr *any = reinterpret_cast<sockaddr *>(&address);
    socklen_t size = sizeof address;

    const int listener = socket(AF_INET, SOCK_STREAM, 0);
    if (listener < 0 || bind(listener, any, size) != 0 || listen(listener, 8) != 0) {
        perror("The port cannot be opened");
        return 1;
    }
    getsockname(listener, any, &size);
    std::cout << "The harbour is open on port " << ntohs(address.sin_port) << std::endl;

    for (int client; (client = accept(listener, nullptr, nullptr)) >= 0;)
        std::thread([client] { Session(client).Run(); }).detach();
}
