#pragma once

#include <exception>
#include <stop_token>

namespace rootlens {

/// Thrown out of a calculation or an export that has been cancelled.
struct Cancelled : std::exception {};

/// While this object exists, the thread's arithmetic throws Cancelled once a stop is requested. Checking
/// between steps is not enough, because one evaluation of a long formula in high precision can take minutes.
class CancellationScope {
public:
    /// The token must outlive the scope. A token that can never be stopped leaves the outer scope in force.
    explicit CancellationScope(const std::stop_token& token);
    explicit CancellationScope(std::stop_token&&) = delete;
    CancellationScope(const CancellationScope&) = delete;
    CancellationScope& operator=(const CancellationScope&) = delete;
    ~CancellationScope();

private:
    const std::stop_token* outer;
};

/// Throws Cancelled if a stop has been requested. Does nothing outside a CancellationScope.
void throwIfCancelled();

/// Runs `work` within a CancellationScope, and returns whether it finished. If an outer scope was cancelled
/// instead, the exception propagates.
template <typename Work>
bool completesUnlessCancelled(const std::stop_token& token, const Work& work) {
    try {
        const CancellationScope scope(token);
        work();
        return true;
    } catch (const Cancelled&) {
        if (!token.stop_requested())
            throw;
        return false;
    }
}

} // namespace rootlens
