#pragma once

#include <utility>
#include <vector>

namespace rootlens {

/// While this object exists, SIGINT and similar signals only set a flag, so that half-written files can be
/// removed. The destructor raises any signal that was caught.
class DeferredInterrupt {
public:
    DeferredInterrupt();
    DeferredInterrupt(const DeferredInterrupt&) = delete;
    DeferredInterrupt& operator=(const DeferredInterrupt&) = delete;
    ~DeferredInterrupt();

    static bool isPending();

private:
    std::vector<std::pair<int, void (*)(int)>> earlierHandlers;
};

} // namespace rootlens
