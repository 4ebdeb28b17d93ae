#pragma once

#include "core/numerics/wide.h"

#include <functional>
#include <map>
#include <span>
#include <string>
#include <vector>

namespace rootlens {

/// Chooses the digits of a step's numbers, so that whoever keys the printed operands of a sum into a
/// calculator gets its printed result. A number is known by its value, and reads the same on every line.
class DigitChooser {
public:
    using Operands = std::span<const Wide>;
    using Calculation = std::function<Wide(Operands)>;

    /// The number is printed with at least so many digits, in place of five.
    void want(double value, int count);
    /// `rounding` is how far the computer's result may be from the exact one, if that is known to matter.
    void add(double result, std::vector<double> operands, Calculation calculation, double rounding = 0);

    /// In TeX.
    [[nodiscard]] std::string text(double value) const;
    /// "=1.5"; or "≈1.5" if its last digits are the computer's rounding, which no calculator would repeat.
    [[nodiscard]] std::string equated(double value) const;

private:
    struct Sum {
        double result;
        std::vector<double> operands;
        Calculation calculation;
        double rounding;
    };

    std::vector<Sum> sums;
    mutable std::map<double, int> digits;
    mutable bool settled = true;

    [[nodiscard]] int shownOf(double value) const;
    [[nodiscard]] int maxDigitsOf(double value) const;
    [[nodiscard]] Wide halfUnit(const Sum& sum) const;
    [[nodiscard]] bool checks(const Sum& sum, bool withAllDigits = false) const;
    [[nodiscard]] bool lengthenAnOperand(const Sum& sum) const;
};

} // namespace rootlens
