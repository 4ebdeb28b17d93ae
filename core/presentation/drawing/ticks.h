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

/// Round values along x. Deep in a zoom, one tick shows a base value and the others offsets from it.
Scale horizontalScale(double low, double high, double roomForTicks);
/// Round values along y, kept short: a base value and a power of ten go in the caption.
Scale verticalScale(double low, double high, double roomForTicks);
/// Whole numbers, for counts.
Scale countingScale(double low, double high, double roomForTicks);
/// Powers of ten, for an axis whose coordinate is the exponent.
Scale logarithmicScale(double low, double high, double roomForTicks);

} // namespace rootlens
