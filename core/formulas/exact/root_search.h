#pragma once

#include "core/formulas/compiled_expression.h"
#include "core/formulas/exact/exact_formula.h"

#include <stop_token>

namespace rootlens {

inline constexpr std::size_t maxRoots = 100'000;

/// What is likely there, in an interval that could not be decided.
enum class OpenReason {
    Touch,
    FlatCrossing,
    Pole,
    Hole,
    Jump,
    Edge,
    Flat,
    Budget,
    Limit, ///< The formula needs a value that RootLens does not compute.
    Joint  ///< Two pieces of the formula meet, and f tends to zero there.
};

struct OpenInterval {
    Interval range;
    OpenReason reason = OpenReason::Budget;
    std::optional<double> exactZero{}; ///< A point in it at which f is proved to be 0.
};

/// One interval that the search looked at.
struct SearchBox {
    enum class Disposition { Split, Discarded, Proved, Open };
    Interval range;
    Interval heights; ///< NaN where f has no value.
    int round = 1;
    Disposition disposition = Disposition::Split;
};

/// Every root in the range lies in `roots` or in `open`.
struct RootSearch {
    Interval range;
    std::vector<Interval> roots{}; ///< In order. Each is proved to hold exactly one.
    std::vector<OpenInterval> open{};
    std::vector<SearchBox> boxes{}; ///< Those of the first rounds.
    std::size_t boxCount = 0;
};

/// Halves the range, round by round, until each part is decided or too narrow, or the budget is spent, which
/// is in proportion to `rootLimit`. `guide` is the same function in doubles, and only suggests where to look.
RootSearch findRoots(const ExactFormula& f, const CompiledExpression& guide, Interval range,
                     std::size_t rootLimit = maxRoots, const std::stop_token& cancel = {});

/// A range whose ends were typed as decimals or as pi, widened so as to hold the true ends.
Interval holdingTypedEnds(Interval range);

} // namespace rootlens
