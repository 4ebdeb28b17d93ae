#pragma once

#include <string>
#include <vector>

namespace rootlens {

struct Tick {
    double share = 0;  ///< The position along the axis, from 0 to 1.
    std::string label; ///< Markup.
    bool isBase = false;
};

struct Scale {
    std::vector<Tick> ticks;
    std::string caption{}; ///< Markup for the base value or factor that the tick labels omit.
};

/// Round values along x. Deep in a zoom, one tick defines a base value x̄, and the others read "x̄ + offset".
Scale horizontalScale(double low, double high, double roomForTicks);
/// Like horizontalScale(), for a variable whose TeX is `letter`.
Scale horizontalScaleOf(std::string_view letter, double low, double high, double roomForTicks);
/// Round values along y, kept short. A power of ten goes in the caption, as does a base value ȳ, in which
/// case the ticks read "ȳ + offset".
Scale verticalScale(double low, double high, double roomForTicks);
/// Whole numbers, for counts.
Scale countingScale(double low, double high, double roomForTicks);
/// Powers of ten, for an axis whose coordinate is the exponent.
Scale logarithmicScale(double low, double high, double roomForTicks);

} // namespace rootlens
