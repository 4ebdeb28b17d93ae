#include "ui/export/interrupt.h"

#include <atomic>
#include <csignal>

namespace rootlens {
namespace {

std::atomic<int> caughtSignal = 0;

void noteSignal(int number) {
    caughtSignal = number;
}

} // namespace

DeferredInterrupt::DeferredInterrupt() {
    std::vector numbers{SIGINT, SIGTERM};
#ifndef _WIN32
    numbers.insert(numbers.end(), {SIGHUP, SIGQUIT, SIGXFSZ});
#endif
    for (const int number : numbers) {
        const auto earlier = std::signal(number, noteSignal);
        if (earlier == SIG_IGN) // An ignored signal, as under nohup, stays ignored.
            std::signal(number, SIG_IGN);
        earlierHandlers.emplace_back(number, earlier);
    }
}

DeferredInterrupt::~DeferredInterrupt() {
    for (const auto& [number, handler] : earlierHandlers)
        std::signal(number, handler);
    if (const int number = caughtSignal.exchange(0); number != 0)
        std::raise(number);
}

bool DeferredInterrupt::isPending() {
    return caughtSignal != 0;
}

} // namespace rootlens
