#pragma once

#include "core/solving/problem/trace.h"

// Tables 1 and 2 of Tiruneh, Ndlela and Nkambule, computed afresh.
namespace rootlens {

inline constexpr std::size_t paperMethodCount = 4;
/// The fields that the reproduction takes from its setting.
inline constexpr std::array paperFields{Field::Delta, Field::Beta, Field::PowerLimit};

struct PaperCell {
    int table = 1;
    std::string_view method;  ///< "secant", "newton", "three-point N=1" or "three-point N variable".
    std::string_view printed; ///< A count of steps, or the paper's word for a failure.
    std::optional<int> printedSteps;
    TracePointer trace;
    bool differs = false; ///< In outcome, or by more than 2 steps and 15%.
    std::string explanation{};
    bool causeKnown = false; ///< It differs, and a run made for the purpose bears out a cause.
    /// With “fit” set to exact, each row's last cell also has its run with the exact fit.
    TracePointer exactFit{};
};

/// All 108 cells, row by row.
std::variant<std::vector<PaperCell>, InputError> reproducePaper(const Problem& setting);

/// The setting in words.
std::string paperSettingWords(const Problem& setting);

} // namespace rootlens
