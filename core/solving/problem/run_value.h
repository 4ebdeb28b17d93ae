#pragma once

#include "core/numerics/big_float.h"

#include <variant>

namespace rootlens {

/// A number that belongs to a run, in the run's own arithmetic. An operation on two doubles gives a double.
class RunValue {
public:
    RunValue(double value) : number(value) {}
    RunValue(BigFloat value) : number(std::move(value)) {}

    /// The nearest double, which is 0 for a number such as 1e-900.
    [[nodiscard]] double toDouble() const;
    /// log₁₀ of the magnitude, which a double can hold however small the number is.
    [[nodiscard]] double logSize() const;
    /// Formats the number to `digits` significant digits.
    [[nodiscard]] std::string text(int digits) const { return exact().text(digits); }
    /// The number itself, or for a double the shortest decimal that stands for it.
    [[nodiscard]] BigFloat exact() const;
    [[nodiscard]] bool isDouble() const { return std::holds_alternative<double>(number); }
    [[nodiscard]] bool isFinite() const;

    friend RunValue abs(const RunValue& a);
    friend RunValue operator-(const RunValue& a, const RunValue& b);
    friend RunValue operator*(const RunValue& a, const RunValue& b);
    friend RunValue operator/(const RunValue& a, const RunValue& b);
    friend std::partial_ordering operator<=>(const RunValue& a, const RunValue& b);

private:
    std::variant<double, BigFloat> number;
};

} // namespace rootlens
