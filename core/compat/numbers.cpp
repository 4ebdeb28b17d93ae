#include "core/compat/numbers.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace rootlens {

std::string roundedToAccuracy(double value, double accuracy) {
    if (std::abs(value) <= accuracy)
        return "0";
    const int lastPlace = static_cast<int>(std::ceil(std::log10(std::max(accuracy, 5e-324))));
    const int digits = std::clamp(decimalExponent(value) - lastPlace + 1, 1, 16);
    // Plain rounding can leave an uncertain last digit: 2 + 5e-15 ± 6e-15 is 2, not 2.00000000000001.
    const double simplest = simplestBetween(value - accuracy, value + accuracy);
    const std::string text = significant(simplest, digits);
    double printed = 0;
    std::from_chars(text.data(), text.data() + text.size(), printed);
    return printed == simplest ? text : significant(value, digits);
}

} // namespace rootlens
