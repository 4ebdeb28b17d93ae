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

struct MpfrValue;
struct NearbyValues;

/// A real number whose precision is chosen at run time. It is immutable, so copies are cheap. Each operation
/// rounds to the thread's innermost PrecisionScope or, outside any, to the precision of its longer operand.
class BigFloat {
public:
    BigFloat() = default;
    /// Takes the shortest decimal that reads as `value`, so that 0.1 is one tenth. It is not rounded further.
    BigFloat(double value);
    BigFloat(int value) : BigFloat(static_cast<double>(value)) {}
    explicit BigFloat(std::shared_ptr<const MpfrValue> made) : held(std::move(made)) {}

    /// Parses and rounds a decimal such as "1.5e-900". Returns nothing for any other text.
    static std::optional<BigFloat> read(const std::string& text);
    static BigFloat powerOfTen(int exponent);

    explicit operator double() const;
    [[nodiscard]] const MpfrValue& digits() const;
    /// Whether both numbers are copies of one result, as opposed to merely equal.
    [[nodiscard]] bool isSameAs(const BigFloat& other) const { return held == other.held; }
    /// log₁₀ of the absolute value, which fits in a double however small the number is.
    [[nodiscard]] double logSize() const;
    /// The number with `count` significant digits, including trailing zeros: 1.500, 2.50e-40.
    [[nodiscard]] std::string text(int count) const;
    /// The number as text whose magnitude can still be read when its middle digits are elided.
    [[nodiscard]] std::string foldableText(int count) const {
        return logSize() >= 9 ? scientific(count) : text(count);
    }
    /// Scientific notation with `count` significant digits, rounded away from zero if `isBound`.
    [[nodiscard]] std::string scientific(int count, bool isBound = false) const;

    friend bool operator==(const BigFloat& a, const BigFloat& b);
    friend std::partial_ordering operator<=>(const BigFloat& a, const BigFloat& b);
    friend BigFloat operator-(const BigFloat& a);
    friend BigFloat operator+(const BigFloat& a, const BigFloat& b);
    friend BigFloat operator-(const BigFloat& a, const BigFloat& b);
    friend BigFloat operator*(const BigFloat& a, const BigFloat& b);
    friend BigFloat operator/(const BigFloat& a, const BigFloat& b);

    // The functions that core/numerics/real.h requires. Only argument-dependent lookup finds them.
    friend BigFloat abs(const BigFloat& a);
    friend BigFloat sqrt(const BigFloat& a);
    friend BigFloat expm1(const BigFloat& a);
    friend BigFloat log1p(const BigFloat& a);
    friend BigFloat sinh(const BigFloat& a);
    friend BigFloat asinh(const BigFloat& a);
    friend BigFloat floor(const BigFloat& a);
    /// A small integer power is computed by repeated multiplication; see repeatedFactors().
    friend BigFloat pow(const BigFloat& a, const BigFloat& b);
    friend BigFloat copysign(const BigFloat& a, const BigFloat& b) { return (a < 0) == (b < 0) ? a : -a; }
    /// The textbook form of the midpoint. In low precision, (a + b)/2 can fall outside the bracket.
    friend BigFloat midpoint(const BigFloat& a, const BigFloat& b) { return a + (b - a) / 2; }
    friend bool isfinite(const BigFloat& a);
    friend bool isnan(const BigFloat& a);
    friend BigFloat ulp(const BigFloat& a);
    friend bool oppositeSigns(const BigFloat& a, const BigFloat& b);
    // The exponent range is so wide that scaling is never needed, and these two do nothing.
    friend int normalisingShift(const BigFloat& /*size*/) { return 0; }
    friend BigFloat ldexp(const BigFloat& a, int /*shift*/) { return a; }

private:
    std::shared_ptr<const MpfrValue> held; ///< Null for zero.
};

/// One arithmetic operation of a calculation, with its result before and after rounding.
struct Operation {
    std::string_view name; ///< One of + - * /, or a function's name; empty for negation.
    std::vector<BigFloat> operands;
    BigFloat exact;
    BigFloat result;
};

/// Sets the precision and rounding of this thread's BigFloat arithmetic for the lifetime of the object.
class PrecisionScope {
public:
    explicit PrecisionScope(Precision chosen);
    PrecisionScope(const PrecisionScope&) = delete;
    PrecisionScope& operator=(const PrecisionScope&) = delete;
    ~PrecisionScope();

    /// This thread's innermost scope, or null if there is none.
    static PrecisionScope* current();
    PrecisionScope& outermost() { return outer == nullptr ? *this : outer->outermost(); }

    Precision precision;
    std::vector<Operation>* tape = nullptr;   ///< If set, each operation is recorded here.
    std::pair<BigFloat, BigFloat> lastSquare; ///< The last x and x², which the powers in f and f′ reuse.
    /// Recent values of exp, sin and cos. Only the outermost scope keeps them.
    std::shared_ptr<NearbyValues> nearbyValues;

private:
    PrecisionScope* outer;
};

/// Rounds to the current precision. `name` and `operands` describe the operation for PrecisionScope::tape.
BigFloat rounded(const BigFloat& exact, std::string_view name = {},
                 std::initializer_list<BigFloat> operands = {});

/// How many factors pow() multiplies together for this exponent, or 0 if it rounds the power only once.
int repeatedFactors(const BigFloat& exponent);

/// The number of bits that store a number at the current precision. It needs a PrecisionScope.
long workingBits();

template <>
struct generic::Arithmetic<BigFloat> {
    static constexpr bool canOverflow = false;
    // Runs are plotted in doubles, so they are limited to the range of a double.
    static BigFloat nearMax() { return Arithmetic<double>::nearMax(); }
    static BigFloat sqrtOfNearMax() { return Arithmetic<double>::sqrtOfNearMax(); }
    static BigFloat shortestSquaredStep();
    static int ulpsOfNoise();
    static BigFloat roundedOnce(const std::function<BigFloat()>& work);
};

} // namespace rootlens
