#include "core/solving/explanations/digit_chooser.h"

#include "core/text/numbers.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

namespace rootlens {
namespace {

std::string decimalOf(double value, int digits) {
    return digits >= 17 ? shortest(value) : significant(value, digits);
}

Wide keyedIn(double value, int digits) {
    return wideFrom(decimalOf(value, digits));
}

} // namespace

void DigitChooser::want(double value, int count) {
    if (std::isfinite(value))
        digits[value] = std::max(digits[value], count);
    settled = false;
}

void DigitChooser::add(double result, std::vector<double> operands, Calculation calculation,
                       double rounding) {
    if (std::isfinite(result) &&
        std::ranges::all_of(operands, [](double value) { return std::isfinite(value); }))
        sums.push_back(
            {result, std::move(operands), std::move(calculation), std::isfinite(rounding) ? rounding : 0});
    settled = false;
}

/// The seventeenth digit of a result is rounding.
int DigitChooser::maxDigitsOf(double value) const {
    return std::ranges::count(sums, value, &Sum::result) > 0 ? 16 : 17;
}

int DigitChooser::shownOf(double value) const {
    const auto found = std::isfinite(value) ? digits.find(value) : digits.end();
    const int whole = std::abs(value) < 1e6 ? decimalExponent(value) + 1 : 0; // 2747 must not read as 2750.
    return std::min(std::max(found == digits.end() ? 5 : found->second, whole), maxDigitsOf(value));
}

Wide DigitChooser::halfUnit(const Sum& sum) const {
    const double largest = std::ranges::max(sum.operands, {}, [](double value) { return std::abs(value); });
    return 0.5001 * std::pow(Wide{10}, decimalExponent(sum.result != 0 ? sum.result : 1e-9 * largest) -
                                           shownOf(sum.result) + 1);
}

bool DigitChooser::checks(const Sum& sum, bool withAllDigits) const {
    std::vector<Wide> operands;
    operands.reserve(sum.operands.size());
    for (const double operand : sum.operands)
        operands.push_back(keyedIn(operand, withAllDigits ? maxDigitsOf(operand) : shownOf(operand)));
    return std::abs(sum.calculation(operands) - keyedIn(sum.result, shownOf(sum.result))) <=
           std::max<Wide>(halfUnit(sum), sum.rounding);
}

/// Gives a digit more to the one whose rounding does most harm. False if none can take it.
bool DigitChooser::lengthenAnOperand(const Sum& sum) const {
    std::vector<Wide> exact(sum.operands.begin(), sum.operands.end());
    const Wide unrounded = sum.calculation(exact);
    std::optional<double> worst;
    Wide harm = -1;
    for (std::size_t i = 0; i < exact.size(); ++i) {
        const double operand = sum.operands[i];
        exact[i] = keyedIn(operand, shownOf(operand));
        const Wide change = std::abs(sum.calculation(exact) - unrounded);
        exact[i] = operand;
        if (shownOf(operand) < maxDigitsOf(operand) && !(change <= harm)) {
            worst = operand;
            harm = std::isnan(change) ? std::numeric_limits<Wide>::infinity() : change;
        }
    }
    if (worst)
        digits[*worst] = shownOf(*worst) + 1;
    return worst.has_value();
}

std::string DigitChooser::text(double value) const {
    // An operand of one sum is the result of another, so the need for digits spreads back until none is left.
    while (!std::exchange(settled, true))
        for (const Sum& sum : sums)
            if (!checks(sum) && checks(sum, true))
                while (!checks(sum) && lengthenAnOperand(sum))
                    settled = false;
    return texNumber(decimalOf(value, shownOf(value)));
}

std::string DigitChooser::equated(double value) const {
    const std::string shown = text(value);
    const bool isRough = std::ranges::any_of(sums, [&](const Sum& sum) {
        return sum.result == value && (!checks(sum) || (value != 0 && sum.rounding > halfUnit(sum)));
    });
    return (isRough ? "\\approx " : "=") + shown;
}

} // namespace rootlens
