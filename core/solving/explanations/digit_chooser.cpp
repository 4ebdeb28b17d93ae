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

} // namespace

Wide DigitChooser::printedValue(double value, int count) const {
    const auto [entry, isNew] = printedValues.try_emplace({value, count});
    if (isNew)
        entry->second = wideFrom(decimalOf(value, count));
    return entry->second;
}

void DigitChooser::want(double value, int count) {
    if (std::isfinite(value))
        digits[value] = std::max(digits[value], count);
    settled = false;
}

void DigitChooser::add(double result, std::vector<double> operands, Calculation calculation,
                       double rounding) {
    if (std::isfinite(result) &&
        std::ranges::all_of(operands, [](double value) { return std::isfinite(value); }))
        entries.push_back(
            {result, std::move(operands), std::move(calculation), std::isfinite(rounding) ? rounding : 0});
    settled = false;
}

/// The most digits to print: 17, or 16 for a computed result, whose seventeenth digit is rounding error.
int DigitChooser::maxDigitsOf(double value) const {
    return std::ranges::count(entries, value, &Entry::result) > 0 ? 16 : 17;
}

int DigitChooser::shownDigitsOf(double value) const {
    const auto found = std::isfinite(value) ? digits.find(value) : digits.end();
    const int whole = std::abs(value) < 1e6 ? decimalExponent(value) + 1 : 0; // 2747 must not read as 2750.
    return std::min(std::max(found == digits.end() ? 5 : found->second, whole), maxDigitsOf(value));
}

Wide DigitChooser::halfUnit(const Entry& entry) const {
    const double largest = std::ranges::max(entry.operands, {}, [](double value) { return std::abs(value); });
    const int exponent =
        decimalExponent(entry.result != 0 ? entry.result : 1e-9 * largest) - shownDigitsOf(entry.result) + 1;
    // Two powers in doubles cannot underflow, and are much faster than one in long doubles.
    const int half = exponent / 2;
    return Wide{0.5001} * std::pow(10.0, half) * std::pow(10.0, exponent - half);
}

bool DigitChooser::isReproducible(const Entry& entry, bool withAllDigits) const {
    std::vector<Wide> operands;
    operands.reserve(entry.operands.size());
    for (const double operand : entry.operands)
        operands.push_back(
            printedValue(operand, withAllDigits ? maxDigitsOf(operand) : shownDigitsOf(operand)));
    return std::abs(entry.calculation(operands) - printedValue(entry.result, shownDigitsOf(entry.result))) <=
           std::max<Wide>(halfUnit(entry), entry.rounding);
}

/// Adds a digit to the operand whose rounding affects the result most. Returns false if all are at the limit.
bool DigitChooser::lengthenAnOperand(const Entry& entry) const {
    std::vector<Wide> exact(entry.operands.begin(), entry.operands.end());
    const Wide unrounded = entry.calculation(exact);
    std::optional<double> worst;
    Wide largestChange = -1;
    for (std::size_t i = 0; i < exact.size(); ++i) {
        const double operand = entry.operands[i];
        exact[i] = printedValue(operand, shownDigitsOf(operand));
        const Wide change = std::abs(entry.calculation(exact) - unrounded);
        exact[i] = operand;
        if (shownDigitsOf(operand) < maxDigitsOf(operand) && !(change <= largestChange)) {
            worst = operand;
            largestChange = std::isnan(change) ? std::numeric_limits<Wide>::infinity() : change;
        }
    }
    if (worst)
        digits[*worst] = shownDigitsOf(*worst) + 1;
    return worst.has_value();
}

std::string DigitChooser::text(double value) const {
    // An operand of one calculation may be the result of another, so repeat until no number needs more
    // digits.
    while (!std::exchange(settled, true))
        for (const Entry& entry : entries)
            if (!isReproducible(entry) && isReproducible(entry, true))
                while (!isReproducible(entry) && lengthenAnOperand(entry))
                    settled = false;
    return texNumber(decimalOf(value, shownDigitsOf(value)));
}

std::string DigitChooser::equated(double value) const {
    const std::string shown = text(value);
    const bool isRough = std::ranges::any_of(entries, [&](const Entry& entry) {
        return entry.result == value &&
               (!isReproducible(entry) || (value != 0 && entry.rounding > halfUnit(entry)));
    });
    return (isRough ? "\\approx " : "=") + shown;
}

} // namespace rootlens
