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

/// A real number in an arithmetic that is chosen at run time. It never changes, so a copy is cheap. Each
/// operation rounds as the thread's innermost PrecisionScope says; outside one, to its longer operand.
class BigFloat {
public:
    BigFloat() = default;
    /// The shortest decimal that reads as the double, so that 0.1 is one tenth. It is not rounded.
    BigFloat(double value);
    BigFloat(int value) : BigFloat(static_cast<double>(value)) {}
    explicit BigFloat(std::shared_ptr<const MpfrValue> made) : held(std::move(made)) {}

    /// A decimal such as "1.5e-900", rounded; none if the text is anything else.
    static std::optional<BigFloat> read(const std::string& text);
    static BigFloat powerOfTen(int exponent);

    explicit operator double() const;
    [[nodiscard]] const MpfrValue& digits() const;
    /// Whether both are the result of one and the same operation.
    [[nodiscard]] bool isSameAs(const BigFloat& other) const { return held == other.held; }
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

    friend bool operator==(const BigFloat& a, const BigFloat& b);
    friend std::partial_ordering operator<=>(const BigFloat& a, const BigFloat& b);
    friend BigFloat operator-(const BigFloat& a);
    friend BigFloat operator+(const BigFloat& a, const BigFloat& b);
    friend BigFloat operator-(const BigFloat& a, const BigFloat& b);
    friend BigFloat operator*(const BigFloat& a, const BigFloat& b);
    friend BigFloat operator/(const BigFloat& a, const BigFloat& b);

    // What core/numerics/real.h asks for. As friends, they are found only through a BigFloat.
    friend BigFloat abs(const BigFloat& a);
    friend BigFloat sqrt(const BigFloat& a);
    friend BigFloat expm1(const BigFloat& a);
    friend BigFloat log1p(const BigFloat& a);
    friend BigFloat sinh(const BigFloat& a);
    friend BigFloat asinh(const BigFloat& a);
    friend BigFloat floor(const BigFloat& a);
    /// A whole power is repeated multiplication.
    friend BigFloat pow(const BigFloat& a, const BigFloat& b);
    friend BigFloat copysign(const BigFloat& a, const BigFloat& b) { return (a < 0) == (b < 0) ? a : -a; }
    /// As books advise, since in few digits (a + b)/2 can fall outside the bracket.
    friend BigFloat midpoint(const BigFloat& a, const BigFloat& b) { return a + (b - a) / 2; }
    friend bool isfinite(const BigFloat& a);
    friend bool isnan(const BigFloat& a);
    friend BigFloat ulp(const BigFloat& a);
    friend bool oppositeSigns(const BigFloat& a, const BigFloat& b);
    // The exponent has room to spare, so nothing is ever scaled.
    friend int normalisingShift(const BigFloat& /*size*/) { return 0; }
    friend BigFloat ldexp(const BigFloat& a, int /*shift*/) { return a; }

private:
    std::shared_ptr<const MpfrValue> held; ///< Null for zero.
};

/// One sum of a calculation.
struct Operation {
    std::string_view name; ///< One of + - * /, or a function's; empty for a change of sign.
    std::vector<BigFloat> operands;
    BigFloat exact;
    BigFloat result;
};

/// Sets this thread's arithmetic for as long as it lives.
class PrecisionScope {
public:
    explicit PrecisionScope(Precision chosen);
    PrecisionScope(const PrecisionScope&) = delete;
    PrecisionScope& operator=(const PrecisionScope&) = delete;
    ~PrecisionScope();

    /// Null outside any.
    static PrecisionScope* current();
    PrecisionScope& outermost() { return outer == nullptr ? *this : outer->outermost(); }

    Precision precision;
    std::vector<Operation>* tape = nullptr;   ///< If set, each operation is noted there.
    std::pair<BigFloat, BigFloat> lastSquare; ///< Each power in f and f′ begins with the same x².
    std::shared_ptr<NearbyValues>
        nearbyValues; ///< Recent values of exp, sin and cos, in the outermost scope.

private:
    PrecisionScope* outer;
};

/// In the present arithmetic. The name and the operands are for the tape.
BigFloat rounded(const BigFloat& exact, std::string_view name = {},
                 std::initializer_list<BigFloat> operands = {});

/// How many factors pow() multiplies together for this exponent, or 0 if it rounds the power only once.
int repeatedFactors(const BigFloat& exponent);

/// How many bits hold a number of the present arithmetic.
long workingBits();

template <>
struct generic::Arithmetic<BigFloat> {
    static constexpr bool canOverflow = false;
    // Runs are drawn in doubles, so they keep to the same range.
    static BigFloat nearMax() { return Arithmetic<double>::nearMax(); }
    static BigFloat sqrtOfNearMax() { return Arithmetic<double>::sqrtOfNearMax(); }
    static BigFloat shortestSquaredStep();
    static int ulpsOfNoise();
    static BigFloat roundedOnce(const std::function<BigFloat()>& work);
};

} // namespace rootlens
