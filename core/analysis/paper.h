#pragma once

#include "core/solving/problem/trace.h"

// Recomputes Tables 1 and 2 of the paper by Tiruneh, Ndlela and Nkambule.
namespace rootlens {

inline constexpr std::size_t paperMethodCount = 4;
/// The fields that reproducePaper() takes from its `setting` argument.
inline constexpr std::array paperFields{Field::Delta, Field::Beta, Field::PowerLimit};

struct PaperCell {
    int table = 1;
    std::string_view method;  ///< "secant", "newton", "three-point N=1" or "three-point N variable".
    std::string_view printed; ///< A count of steps, or the paper's word for a failure.
    std::optional<int> printedSteps;
    TracePointer trace;
    bool differs = false; ///< The run differs from the paper in outcome, or by more than 2 steps and 15%.
    std::string explanation{};
    bool causeKnown = false; ///< The cell differs, and a test run confirms the cause.
    /// The run repeated with the exact fit. Set only in each row's last cell, and only if “fit” is exact.
    TracePointer exactFit{};
};

/// All 108 cells of the two tables, row by row.
std::variant<std::vector<PaperCell>, InputError> reproducePaper(const Problem& setting);

/// A sentence that describes the settings of the reproduction.
std::string paperSettingWords(const Problem& setting);

} // namespace rootlens
