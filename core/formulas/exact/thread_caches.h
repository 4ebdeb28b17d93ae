#pragma once

namespace rootlens {

/// Frees the per-thread caches of Arb and MPFR when destroyed. Create one in a thread's outermost function.
struct ThreadCaches {
    ThreadCaches() = default;
    ThreadCaches(const ThreadCaches&) = delete;
    ThreadCaches& operator=(const ThreadCaches&) = delete;
    ~ThreadCaches();
};

} // namespace rootlens
