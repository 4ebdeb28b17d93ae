#pragma once

#include "core/numerics/wide.h"

#include <functional>
#include <map>
#include <span>
#include <string>
#include <vector>

namespace rootlens {

/// Chooses how many digits of a step's numbers to print, so that entering the printed operands into a
/// calculator gives the printed result. Numbers are identified by value, so each prints alike on every line.
class DigitChooser {
public:
    using Operands = std::span<const Wide>;
    using Calculation = std::function<Wide(Operands)>;

    /// Requests at least `count` digits for a value, instead of the default of five.
    void want(double value, int count);
    /// Registers a calculation. `rounding` bounds the rounding error in `result`, if that is known to matter.
    void add(double result, std::vector<double> operands, Calculation calculation, double rounding = 0);

    /// The value as TeX, with the chosen number of digits.
    [[nodiscard]] std::string text(double value) const;
    /// The value as "=1.5", or as "≈1.5" if its last digits are rounding error that a calculator would not
    /// give.
    [[nodiscard]] std::string equated(double value) const;

private:
    struct Entry {
        double result;
        std::vector<double> operands;
        Calculation calculation;
        double rounding;
    };

    std::vector<Entry> entries;
    mutable std::map<double, int> digits;
    mutable bool settled = true;
    mutable std::map<std::pair<double, int>, Wide> printedValues;

    /// The number that a reader gets from `value` printed with `count` digits.
    [[nodiscard]] Wide printedValue(double value, int count) const;
    [[nodiscard]] int shownDigitsOf(double value) const;
    [[nodiscard]] int maxDigitsOf(double value) const;
    [[nodiscard]] Wide halfUnit(const Entry& entry) const;
    [[nodiscard]] bool isReproducible(const Entry& entry, bool withAllDigits = false) const;
    [[nodiscard]] bool lengthenAnOperand(const Entry& entry) const;
};

} // namespace rootlens
