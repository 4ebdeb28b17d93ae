#pragma once

namespace rootlens {

/// Why a function may not be continuous over an interval.
struct ContinuityFlags {
    bool pole = false; ///< It may divide by zero.
    bool jump = false;
    bool edge = false;  ///< Part of the interval may lie outside its domain.
    bool limit = false; ///< It needs a value that RootLens does not compute, so nothing is known of it.

    [[nodiscard]] bool any() const { return pole || jump || edge || limit; }
    friend ContinuityFlags operator|(ContinuityFlags a, ContinuityFlags b) {
        return {a.pole || b.pole, a.jump || b.jump, a.edge || b.edge, a.limit || b.limit};
    }
};

} // namespace rootlens
