#include "core/numerics/special/boost_functions.h"

#include "core/numerics/floats.h"
#include "core/numerics/wide.h"

#include <boost/math/special_functions/bessel.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/lambert_w.hpp>
#include <boost/math/special_functions/polygamma.hpp>

#include <numbers>

namespace rootlens::special {

namespace {

namespace policies = boost::math::policies;
using NoThrowPolicy = policies::policy<
    policies::domain_error<policies::ignore_error>, policies::pole_error<policies::ignore_error>,
    policies::overflow_error<policies::ignore_error>, policies::rounding_error<policies::ignore_error>,
    policies::max_series_iterations<100'000>>;

/// Evaluates in Wide and rounds once. Boost throws only if a series fails to converge; that gives NaN.
template <typename Work>
double rounded(double argument, Work work) {
    try {
        return std::isnan(argument) ? argument : static_cast<double>(work(static_cast<Wide>(argument)));
    } catch (const std::exception&) {
        return notANumber;
    }
}

} // namespace

double bessel(Bessel kind, double order, double x) {
    const bool grows = kind == Bessel::I;
    const bool whole = order == std::floor(order);
    if (!(std::abs(order) <= 1000) || std::isinf(x) ||
        (x < 0 && (!whole || kind == Bessel::Y || kind == Bessel::K)))
        return notANumber;
    if (x == 0 && (kind == Bessel::Y || kind == Bessel::K))
        return kind == Bessel::K ? infinity : -infinity;
    if (std::abs(x) > 5000 && kind == Bessel::K)
        return 0;
    if (std::abs(x) > 5000 && grows)
        return x < 0 && std::fmod(order, 2) != 0 ? -infinity : infinity;
    return rounded(x, [kind, v = static_cast<Wide>(order)](Wide at) {
        switch (kind) {
        case Bessel::J: return boost::math::cyl_bessel_j(v, at, NoThrowPolicy());
        case Bessel::Y: return boost::math::cyl_neumann(v, at, NoThrowPolicy());
        case Bessel::I: return boost::math::cyl_bessel_i(v, at, NoThrowPolicy());
        case Bessel::K: break;
        }
        return boost::math::cyl_bessel_k(v, at, NoThrowPolicy());
    });
}

double normalCdf(double x) {
    return rounded(
        x, [](Wide at) { return boost::math::erfc(-at / std::numbers::sqrt2_v<Wide>, NoThrowPolicy()) / 2; });
}

double normalQuantile(double p) {
    if (p == 0 || p == 1)
        return p == 0 ? -infinity : infinity;
    return rounded(p,
                   [](Wide at) {
                       return -std::numbers::sqrt2_v<Wide> * boost::math::erfc_inv(2 * at, NoThrowPolicy());
                   }) +
           0.0;
}

double inverseErf(double x) {
    return std::abs(x) == 1 ? x * infinity
                            : rounded(x, [](Wide at) { return boost::math::erf_inv(at, NoThrowPolicy()); });
}

double scaledErfc(double x) {
    return rounded(x, [](Wide at) {
        if (at < 25)
            return std::exp(at * at) * boost::math::erfc(at, NoThrowPolicy());
        Wide tail = at; // Laplace's continued fraction.
        for (int k = 12; k > 0; --k)
            tail = at + k / (2 * tail);
        return std::numbers::inv_sqrtpi_v<Wide> / tail;
    });
}

namespace {

/// The double nearest −1/e lies just outside the domain of W, and is treated as the branch point.
constexpr double branchPoint = -1 / std::numbers::e;

} // namespace

double lambertW(double x) {
    if (x <= branchPoint)
        return x == branchPoint ? -1 : notANumber;
    if (x == infinity)
        return x;
    return rounded(x, [](Wide at) { return boost::math::lambert_w0(at, NoThrowPolicy()); });
}

double lowerLambertW(double x) {
    if (x <= branchPoint)
        return x == branchPoint ? -1 : notANumber;
    if (x > -std::numeric_limits<double>::min())
        return x == 0 ? -infinity : notANumber;
    return rounded(x, [](Wide at) { return boost::math::lambert_wm1(at, NoThrowPolicy()); });
}

double logGamma(double x) {
    if (x == infinity || (x <= 0 && x == std::floor(x)))
        return infinity;
    return rounded(x, [](Wide at) { return boost::math::lgamma(at, NoThrowPolicy()); });
}

double polygamma(double n, double x) {
    if (!(n >= 0 && n <= 100) || n != std::floor(n) || std::isinf(x) || (x <= 0 && x == std::floor(x)))
        return notANumber;
    return rounded(x,
                   [n](Wide at) { return boost::math::polygamma(static_cast<int>(n), at, NoThrowPolicy()); });
}

double arrangements(double n, double r, bool unordered) {
    return rounded(n, [=](Wide wide) {
        const Wide top = wide + 1;
        const Wide other = unordered ? r + Wide{1} : 1;
        const Wide large = std::max(top - r, other);
        const Wide small = std::min(top - r, other);
        const Wide gap = top - r >= other ? -r : other - top; // large − top would lose digits of r.
        if (const Wide ratio = boost::math::tgamma_delta_ratio(top, gap, NoThrowPolicy()) /
                               boost::math::tgamma(small, NoThrowPolicy());
            std::isnormal(ratio))
            return ratio;
        return std::exp(boost::math::lgamma(top, NoThrowPolicy()) -
                        boost::math::lgamma(large, NoThrowPolicy()) -
                        boost::math::lgamma(small, NoThrowPolicy()));
    });
}

} // namespace rootlens::special
