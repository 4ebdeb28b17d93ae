#pragma once

namespace rootlens {

/// Arb and MPFR keep constants for each thread. One of these, in a thread's outermost work, frees them.
struct ThreadCaches {
    ThreadCaches() = default;
    ThreadCaches(const ThreadCaches&) = delete;
    ThreadCaches& operator=(const ThreadCaches&) = delete;
    ~ThreadCaches();
};

} // namespace rootlens
