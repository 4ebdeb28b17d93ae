#pragma once

#include "core/numerics/precision.h"
#include "core/numerics/real.h"

#include <compare>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rootlens {

struct Digits;

/// A real number in an arithmetic that is chosen at run time. It never changes, so a copy is cheap. Each
/// operation rounds as the thread's innermost Working says; outside one, to its longer operand.
class Number {
public:
    Number() = default;
    /// The shortest decimal that reads as the double, so that 0.1 is one tenth. It is not rounded.
    Number(double value);
    Number(int value) : Number(static_cast<double>(value)) {}
    explicit Number(std::shared_ptr<const Digits> made) : held(std::move(made)) {}

    /// A decimal such as "1.5e-900", rounded; none if the text is anything else.
    static std::optional<Number> read(const std::string& text);
    static Number powerOfTen(int exponent);

    explicit operator double() const;
    [[nodiscard]] const Digits& digits() const;
    /// Whether both are the result of one and the same operation.
    [[nodiscard]] bool isSameAs(const Number& other) const { return held == other.held; }
    /// log₁₀ of its size, which a double holds however small the number is.
    [[nodiscard]] double logSize() const;
    /// So many significant digits, zeros and all: 1.500, 2.50e-40.
    [[nodiscard]] std::string text(int count) const;
    /// As text() gives it, but in a form whose size can still be read when its middle digits are left out.
    [[nodiscard]] std::string foldableText(int count) const {
        return logSize() >= 9 ? scientific(count) : text(count);
    }
    /// So many significant digits, always with an exponent. A bound is rounded up.
    [[nodiscard]] std::string scientific(int count, bool isBound = false) const;

    friend bool operator==(const Number& a, const Number& b);
    friend std::partial_ordering operator<=>(const Number& a, const Number& b);
    friend Number operator-(const Number& a);
    friend Number operator+(const Number& a, const Number& b);
    friend Number operator-(const Number& a, const Number& b);
    friend Number operator*(const Number& a, const Number& b);
    friend Number operator/(const Number& a, const Number& b);

    // What core/numerics/real.h asks for. As friends, they are found only through a Number.
    friend Number abs(const Number& a);
    friend Number sqrt(const Number& a);
    friend Number expm1(const Number& a);
    friend Number log1p(const Number& a);
    friend Number sinh(const Number& a);
    friend Number asinh(const Number& a);
    friend Number floor(const Number& a);
    /// A whole power is repeated multiplication.
    friend Number pow(const Number& a, const Number& b);
    friend Number copysign(const Number& a, const Number& b) { return (a < 0) == (b < 0) ? a : -a; }
    /// As books advise, since in few digits (a + b)/2 can fall outside the bracket.
    friend Number midpoint(const Number& a, const Number& b) { return a + (b - a) / 2; }
    friend bool isfinite(const Number& a);
    friend bool isnan(const Number& a);
    friend Number ulp(const Number& a);
    friend bool oppositeSigns(const Number& a, const Number& b);
    // The exponent has room to spare, so nothing is ever scaled.
    friend int normalisingShift(const Number& /*size*/) { return 0; }
    friend Number ldexp(const Number& a, int /*shift*/) { return a; }

private:
    std::shared_ptr<const Digits> held; ///< Null for zero.
};

/// One sum of a calculation.
struct Operation {
    std::string_view name; ///< One of + - * /, or a function's; empty for a change of sign.
    std::vector<Number> operands;
    Number exact;
    Number result;
};

/// Sets this thread's arithmetic for as long as it lives.
class Working {
public:
    explicit Working(Precision chosen);
    Working(const Working&) = delete;
    Working& operator=(const Working&) = delete;
    ~Working();

    /// Null outside any.
    static Working* current();

    Precision precision;
    std::vector<Operation>* tape = nullptr; ///< If set, each operation is noted there.
    std::pair<Number, Number> lastSquare;   ///< Each power in f and f′ begins with the same x².

private:
    Working* outer;
};

/// In the present arithmetic. The name and the operands are for the tape.
Number rounded(const Number& exact, std::string_view name = {}, std::initializer_list<Number> operands = {});

/// How many factors pow() multiplies together for this exponent, or 0 if it rounds the power only once.
int repeatedFactors(const Number& exponent);

/// How many bits hold a number of the present arithmetic.
long workingBits();

template <>
struct generic::Arithmetic<Number> {
    static constexpr bool canOverflow = false;
    // Runs are drawn in doubles, so they keep to the same range.
    static Number vast() { return Arithmetic<double>::vast(); }
    static Number rootOfVast() { return Arithmetic<double>::rootOfVast(); }
    static Number shortestSquaredStep();
    static int ulpsOfNoise();
    static Number roundedOnce(const std::function<Number()>& work);
};

} // namespace rootlens
