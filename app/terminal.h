#pragma once

#include <chrono>

namespace rootlens {

/// Shows a percentage on standard error, if that is a terminal and the work has taken a while.
class TerminalProgress {
public:
    TerminalProgress() = default;
    TerminalProgress(const TerminalProgress&) = delete;
    TerminalProgress& operator=(const TerminalProgress&) = delete;
    ~TerminalProgress();

    void show(double share);

private:
    std::chrono::steady_clock::time_point begun = std::chrono::steady_clock::now();
    int shown = -1;
};

} // namespace rootlens
