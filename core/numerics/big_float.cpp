#include "core/numerics/big_float.h"

#include "core/numerics/cancellation.h"
#include "core/numerics/mpfr_value.h"
#include "core/text/numbers.h"

#include <cstring>
#include <numbers>
#include <utility>

namespace rootlens {

// A decimal of k digits is stored as the nearest binary number with a precision of over 3k digits. A sum,
// product or quotient of two such numbers is then correct to over 2k digits, which is enough to recover its
// exact decimal digits before they are rounded.
namespace {

thread_local PrecisionScope* innermost = nullptr;

constexpr long literalBits = 256;

bool isInDecimal() {
    return innermost != nullptr && innermost->precision.isDecimal();
}

mpfr_rnd_t binaryRounding() {
    return innermost != nullptr && !isInDecimal() && innermost->precision.rounding == Rounding::Chop
               ? MPFR_RNDZ
               : MPFR_RNDN;
}

long bitsFor(const BigFloat& a, const BigFloat& b = {}) {
    return innermost != nullptr ? workingBits()
                                : std::max({mpfr_get_prec(mpfrOf(a)), mpfr_get_prec(mpfrOf(b)), literalBits});
}

/// ±0.digits × 10^exponent.
struct Decimal {
    bool isNegative = false;
    std::string digits;
    long exponent = 0;

    Decimal(const BigFloat& number, int count, mpfr_rnd_t mode = MPFR_RNDN)
        : digits(static_cast<std::size_t>(count) + 8, '\0') {
        mpfr_exp_t power = 0;
        mpfr_get_str(digits.data(), &power, 10, static_cast<std::size_t>(count), mpfrOf(number), mode);
        isNegative = digits.starts_with('-');
        digits = digits.substr(isNegative ? 1 : 0, static_cast<std::size_t>(count));
        exponent = number == 0 ? 1 : power;
    }

    void cutTo(int count, Rounding rounding) {
        const auto length = static_cast<std::size_t>(count);
        const bool roundsUp = rounding == Rounding::Nearest && digits[length] >= '5';
        digits.resize(length);
        if (!roundsUp)
            return;
        const std::size_t last = digits.find_last_not_of('9');
        std::fill(digits.begin() + static_cast<std::ptrdiff_t>(last + 1), digits.end(), '0');
        if (last == std::string::npos) {
            digits[0] = '1';
            ++exponent;
        } else {
            ++digits[last];
        }
    }

    [[nodiscard]] std::string withPointAfter(std::size_t place) const {
        return (isNegative ? "-" : "") + digits.substr(0, place) + (place < digits.size() ? "." : "") +
               digits.substr(place);
    }
    [[nodiscard]] std::string scientific() const {
        return withPointAfter(1) + "e" + std::to_string(exponent - 1);
    }
};

BigFloat parsed(const std::string& text, mpfr_rnd_t mode = MPFR_RNDN) {
    return bigFloatOf(bitsFor({}), [&](mpfr_ptr out) { mpfr_set_str(out, text.c_str(), 10, mode); });
}

/// The decimal digits of an unrounded result, as many as are known to be correct.
Decimal decimalOf(const BigFloat& number) {
    return {number, 2 * innermost->precision.digits + 6};
}

using Unary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
using Binary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

BigFloat applied(Unary function, std::string_view name, const BigFloat& a) {
    throwIfCancelled();
    BigFloat result =
        bigFloatOf(bitsFor(a), [&](mpfr_ptr out) { function(out, mpfrOf(a), binaryRounding()); });
    return isInDecimal() ? rounded(result, name, {a}) : result;
}

BigFloat applied(Binary function, std::string_view name, const BigFloat& a, const BigFloat& b) {
    throwIfCancelled();
    BigFloat result = bigFloatOf(
        bitsFor(a, b), [&](mpfr_ptr out) { function(out, mpfrOf(a), mpfrOf(b), binaryRounding()); });
    return isInDecimal() ? rounded(result, name, {a, b}) : result;
}

/// Enlarges a negligible term just enough to affect the unrounded sum. With chopping, subtracting even a tiny
/// term from a round number must lower the last digit.
BigFloat raisedIfNegligible(const BigFloat& term, const BigFloat& other) {
    if (!mpfr_regular_p(mpfrOf(term)) || !mpfr_regular_p(mpfrOf(other)))
        return term;
    const long least = mpfr_get_exp(mpfrOf(other)) - (innermost->precision.digits + 4) * 10L / 3;
    if (mpfr_get_exp(mpfrOf(term)) >= least)
        return term;
    return bigFloatOf(2,
                      [&](mpfr_ptr out) { mpfr_set_si_2exp(out, mpfr_sgn(mpfrOf(term)), least, MPFR_RNDN); });
}

BigFloat summed(Binary function, std::string_view name, const BigFloat& a, const BigFloat& b) {
    if (!isInDecimal())
        return applied(function, name, a, b);
    throwIfCancelled();
    return rounded(bigFloatOf(workingBits(),
                              [&](mpfr_ptr out) {
                                  function(out, mpfrOf(raisedIfNegligible(a, b)),
                                           mpfrOf(raisedIfNegligible(b, a)), MPFR_RNDN);
                              }),
                   name, {a, b});
}

} // namespace

PrecisionScope::PrecisionScope(Precision chosen) : precision(chosen), outer(std::exchange(innermost, this)) {}

PrecisionScope::~PrecisionScope() {
    innermost = outer;
}

PrecisionScope* PrecisionScope::current() {
    return innermost;
}

long workingBits() {
    const long digits = innermost->precision.digits;
    return (isInDecimal() ? 3 * digits + 16 : digits) * 3322 / 1000 + 3;
}

BigFloat rounded(const BigFloat& exact, std::string_view name, std::initializer_list<BigFloat> operands) {
    if (innermost == nullptr)
        return exact;
    if (!isInDecimal())
        return bigFloatOf(workingBits(),
                          [&](mpfr_ptr out) { mpfr_set(out, mpfrOf(exact), binaryRounding()); });
    BigFloat result = exact;
    if (mpfr_regular_p(mpfrOf(exact))) {
        Decimal decimal = decimalOf(exact);
        decimal.cutTo(innermost->precision.digits, innermost->precision.rounding);
        result = parsed(decimal.scientific());
    }
    if (innermost->tape != nullptr)
        innermost->tape->push_back({name, operands, exact, result});
    return result;
}

BigFloat::BigFloat(double value) {
    // A huge value is only ever a threshold, so in binary arithmetic it needs no decimal conversion.
    const bool isExact = !std::isfinite(value) ||
                         (std::abs(value) < 1e12 && 1024 * value == std::floor(1024 * value)) ||
                         (std::abs(value) > 1e40 && !isInDecimal());
    if (value != 0)
        *this = isExact ? bigFloatOf(64, [value](mpfr_ptr out) { mpfr_set_d(out, value, MPFR_RNDN); })
                        : parsed(shortest(value));
}

std::optional<BigFloat> BigFloat::read(const std::string& text) {
    if (text.empty() || text.find_first_not_of("0123456789.eE+-") != std::string::npos)
        return std::nullopt;
    int status = 0;
    const BigFloat exact = bigFloatOf(bitsFor({}) + 4 * std::ssize(text), [&](mpfr_ptr out) {
        status = mpfr_set_str(out, text.c_str(), 10, MPFR_RNDN);
    });
    if (status != 0)
        return std::nullopt;
    if (!isInDecimal() || !mpfr_regular_p(mpfrOf(exact)))
        return rounded(exact);
    Decimal decimal(exact,
                    innermost->precision.digits + static_cast<int>(text.size())); // Every typed digit counts.
    decimal.cutTo(innermost->precision.digits, innermost->precision.rounding);
    return parsed(decimal.scientific());
}

BigFloat BigFloat::powerOfTen(int exponent) {
    if (isInDecimal())
        return parsed("1e" + std::to_string(exponent));
    return bigFloatOf(128, [&](mpfr_ptr out) { // A threshold or a unit needs few digits.
        mpfr_ui_pow_ui(out, 10, static_cast<unsigned long>(std::abs(exponent)), MPFR_RNDN);
        if (exponent < 0)
            mpfr_ui_div(out, 1, out, MPFR_RNDN);
    });
}

BigFloat::operator double() const {
    return mpfr_get_d(mpfrOf(*this), MPFR_RNDN) + 0.0;
}

const MpfrValue& BigFloat::digits() const {
    static const BigFloat zero = bigFloatOf(2, [](mpfr_ptr out) { mpfr_set_zero(out, 1); });
    return held ? *held : *zero.held;
}

double BigFloat::logSize() const {
    long exponent = 0;
    const double lead = mpfr_get_d_2exp(&exponent, mpfrOf(*this), MPFR_RNDN);
    return std::log10(std::abs(lead)) +
           (std::isnormal(lead) ? static_cast<double>(exponent) * std::numbers::ln2 / std::numbers::ln10 : 0);
}

std::string BigFloat::text(int count) const {
    if (!mpfr_regular_p(mpfrOf(*this)))
        return shortest(static_cast<double>(*this));
    Decimal decimal(*this, count);
    if (decimal.exponent < -4 || decimal.exponent > std::max(count, 6))
        return decimal.scientific();
    decimal.digits.resize(static_cast<std::size_t>(std::max<long>(count, decimal.exponent)), '0');
    decimal.digits.insert(0, static_cast<std::size_t>(std::max(1 - decimal.exponent, 0L)), '0');
    return decimal.withPointAfter(static_cast<std::size_t>(std::max(decimal.exponent, 1L)));
}

std::string BigFloat::scientific(int count, bool isBound) const {
    return mpfr_regular_p(mpfrOf(*this)) ? Decimal(*this, count, isBound ? MPFR_RNDA : MPFR_RNDN).scientific()
                                         : text(count);
}

bool operator==(const BigFloat& a, const BigFloat& b) {
    return mpfr_equal_p(mpfrOf(a), mpfrOf(b)) != 0;
}

std::partial_ordering operator<=>(const BigFloat& a, const BigFloat& b) {
    return isnan(a) || isnan(b) ? std::partial_ordering::unordered : mpfr_cmp(mpfrOf(a), mpfrOf(b)) <=> 0;
}

BigFloat operator-(const BigFloat& a) {
    BigFloat result =
        bigFloatOf(mpfr_get_prec(mpfrOf(a)), [&](mpfr_ptr out) { mpfr_neg(out, mpfrOf(a), MPFR_RNDN); });
    if (innermost != nullptr && innermost->tape != nullptr)
        innermost->tape->push_back({{}, {a}, result, result});
    return result;
}

BigFloat operator+(const BigFloat& a, const BigFloat& b) {
    return summed(mpfr_add, "+", a, b);
}

BigFloat operator-(const BigFloat& a, const BigFloat& b) {
    return summed(mpfr_sub, "-", a, b);
}

BigFloat operator*(const BigFloat& a, const BigFloat& b) {
    if (a.isSameAs(b) && innermost != nullptr && !isInDecimal()) {
        auto& [base, square] = innermost->lastSquare;
        if (!base.isSameAs(a))
            innermost->lastSquare = {a, applied(mpfr_sqr, "*", a)};
        return square;
    }
    return applied(mpfr_mul, "*", a, b);
}

BigFloat operator/(const BigFloat& a, const BigFloat& b) {
    return applied(mpfr_div, "/", a, b);
}

BigFloat abs(const BigFloat& a) {
    return mpfr_signbit(mpfrOf(a)) ? -a : a;
}

BigFloat sqrt(const BigFloat& a) {
    return applied(mpfr_sqrt, "sqrt", a);
}

BigFloat expm1(const BigFloat& a) {
    return applied(mpfr_expm1, "expm1", a);
}

BigFloat log1p(const BigFloat& a) {
    return applied(mpfr_log1p, "log1p", a);
}

BigFloat sinh(const BigFloat& a) {
    return applied(mpfr_sinh, "sinh", a);
}

BigFloat asinh(const BigFloat& a) {
    return applied(mpfr_asinh, "asinh", a);
}

BigFloat floor(const BigFloat& a) {
    return applied(mpfr_rint_floor, "floor", a);
}

int repeatedFactors(const BigFloat& exponent) {
    const double size = std::abs(static_cast<double>(exponent));
    const int maxFactors = isInDecimal() ? 1000 : 4;
    return mpfr_integer_p(mpfrOf(exponent)) != 0 && size <= maxFactors ? static_cast<int>(size) : 0;
}

BigFloat pow(const BigFloat& a, const BigFloat& b) {
    if (isnan(a) || isnan(b))
        return isnan(a) ? a : b;
    const int factors = repeatedFactors(b);
    if (factors == 0)
        return applied(mpfr_pow, "pow", a, b);
    BigFloat product = a;
    for (int done = 1; done < factors; ++done)
        product = product * a;
    return b < 0 ? 1 / product : product;
}

bool isfinite(const BigFloat& a) {
    return mpfr_number_p(mpfrOf(a)) != 0;
}

bool isnan(const BigFloat& a) {
    return mpfr_nan_p(mpfrOf(a)) != 0;
}

BigFloat ulp(const BigFloat& a) {
    if (!isfinite(a))
        return abs(a);
    if (!mpfr_regular_p(mpfrOf(a))) // Zero.
        return BigFloat::powerOfTen(-300 - (innermost != nullptr ? innermost->precision.digits : 0));
    if (isInDecimal())
        return BigFloat::powerOfTen(static_cast<int>(decimalOf(a).exponent) - innermost->precision.digits);
    return bigFloatOf(
        2, [&](mpfr_ptr out) { mpfr_set_si_2exp(out, 1, mpfr_get_exp(mpfrOf(a)) - bitsFor(a), MPFR_RNDN); });
}

bool oppositeSigns(const BigFloat& a, const BigFloat& b) {
    return !isnan(a) && !isnan(b) && mpfr_sgn(mpfrOf(a)) * mpfr_sgn(mpfrOf(b)) < 0;
}

BigFloat generic::Arithmetic<BigFloat>::shortestSquaredStep() {
    return BigFloat::powerOfTen(-(innermost->precision.digits + 3) / 4);
}

int generic::Arithmetic<BigFloat>::ulpsOfNoise() {
    return innermost->precision.isShort() ? 0 : Arithmetic<double>::ulpsOfNoise();
}

BigFloat generic::Arithmetic<BigFloat>::roundedOnce(const std::function<BigFloat()>& work) {
    const BigFloat exact = [&] {
        const PrecisionScope wider({std::max(innermost->precision.digits, 40)});
        return work();
    }();
    return rounded(exact);
}

} // namespace rootlens
