#pragma once

namespace rootlens {

/// Why a function may not be continuous over an interval.
struct ContinuityFlags {
    bool pole = false; ///< The function may divide by zero.
    bool jump = false;
    bool edge = false;  ///< Part of the interval may lie outside its domain.
    bool limit = false; ///< A value is beyond RootLens's limits, so nothing is known about the function.

    [[nodiscard]] bool any() const { return pole || jump || edge || limit; }
    friend ContinuityFlags operator|(ContinuityFlags a, ContinuityFlags b) {
        return {a.pole || b.pole, a.jump || b.jump, a.edge || b.edge, a.limit || b.limit};
    }
};

} // namespace rootlens
