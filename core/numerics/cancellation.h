#pragma once

#include <exception>
#include <stop_token>

namespace rootlens {

/// Thrown out of a calculation or an export that has been cancelled.
struct Cancelled : std::exception {};

/// While it lives, this thread's arithmetic throws Cancelled once a stop is requested. Checking between steps
/// is not enough, because one evaluation of a long formula in many digits can take minutes.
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

/// Does nothing outside a CancellationScope.
void throwIfCancelled();

/// Does the work within a CancellationScope, and says whether it finished. If it is an outer scope that has
/// been cancelled, the exception passes on.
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
