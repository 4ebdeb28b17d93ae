#include "core/formulas/library_functions.h"

#include "core/numerics/floats.h"
#include "core/numerics/special/boost_functions.h"
#include "core/numerics/wide.h"

#include <numbers>

namespace rootlens {

namespace {

using special::Bessel;

/// Derivatives of a Bessel function, by the recurrences of DLMF 10.6.1 and 10.29.1, which also hold at 0.
template <Bessel Kind>
Jet besselJet(Jet order, Jet x) {
    const auto at = [&](int shift) { return special::bessel(Kind, order.value + shift, x.value); };
    if (!order.isConstant())
        return {at(0), notANumber, notANumber};
    if (x.isConstant())
        return {at(0)};
    const double sign = Kind == Bessel::J || Kind == Bessel::Y ? -1 : 1;
    const double value = at(0);
    return chain({value, (at(-1) + sign * at(1)) / (Kind == Bessel::K ? -2 : 2),
                  (at(-2) + 2 * sign * value + at(2)) / 4},
                 x);
}

Function libraryRow(std::string_view name, std::string_view otherSpellings,
                    const decltype(Function::rule)& rule, int ulps = 2, double absoluteError = 0,
                    Profile profile = Profile::Plain) {
    return {.name = name,
            .otherSpellings = otherSpellings,
            .rule = rule,
            .ulps = ulps,
            .profile = profile,
            .needsBrackets = true,
            .hasOrder = rule.index() == 1,
            .absoluteError = absoluteError};
}

template <Bessel Kind>
Function besselRow(std::string_view name, std::string_view otherSpellings) {
    const Binary rule{[](double order, double x) { return special::bessel(Kind, order, x); },
                      besselJet<Kind>};
    return libraryRow(name, otherSpellings, rule, 4, Kind == Bessel::J || Kind == Bessel::Y ? 1e-17 : 0);
}

double normalDensity(double u) {
    const Wide wide = u;
    return static_cast<double>(std::exp(-wide * wide / 2) * std::numbers::inv_sqrtpi_v<Wide> /
                               std::numbers::sqrt2_v<Wide>);
}

Jet lambertSlopes(double /*u*/, double w) {
    const double slope = std::exp(-w) / (1 + w);
    return {w, slope, -slope * slope * (2 + w) / (1 + w)};
}

Jet polygammaJet(Jet n, Jet x) {
    const auto at = [&](int shift) { return special::polygamma(n.value + shift, x.value); };
    return n.isConstant() ? chain({at(0), at(1), at(2)}, x) : Jet{at(0), notANumber, notANumber};
}

Jet scaledErfcSlopes(double u, double v) {
    using std::numbers::inv_sqrtpi;
    if (const double w = 1 / (u * u); u > 300) // The direct formulas suffer cancellation for large u.
        return {v, -inv_sqrtpi * w * (1 - 1.5 * w + 3.75 * w * w),
                inv_sqrtpi * w / u * (2 - 6 * w + 22.5 * w * w)};
    const double slope = 2 * (u * v - inv_sqrtpi);
    return {v, slope, 2 * (v + u * slope)};
}

} // namespace

std::vector<Function> libraryFunctions() {
    // clang-format off
    return {
        besselRow<Bessel::J>("besselj", "jv jn"),
        besselRow<Bessel::Y>("bessely", "yv"),
        besselRow<Bessel::I>("besseli", ""),
        besselRow<Bessel::K>("besselk", ""),
        libraryRow("normcdf", "pnorm ndtr normsdist normdist", Unary{special::normalCdf,
            [](double u, double v) { return Jet{v, normalDensity(u), -u * normalDensity(u)}; }}),
        libraryRow("normpdf", "dnorm", Unary{normalDensity,
            [](double u, double v) { return Jet{v, -u * v, (u * u - 1) * v}; }}),
        libraryRow("norminv", "qnorm ndtri normsinv normppf", Unary{special::normalQuantile,
            [](double, double v) { const double slope = 1 / normalDensity(v); return Jet{v, slope, v * slope * slope}; }}),
        libraryRow("erfinv", "inverseerf", Unary{special::inverseErf,
            [](double, double v) { const double slope = std::exp(v * v) / (2 * std::numbers::inv_sqrtpi); return Jet{v, slope, 2 * v * slope * slope}; }}),
        libraryRow("erfcx", "", Unary{special::scaledErfc, scaledErfcSlopes}),
        libraryRow("lambertw", "productlog", Unary{special::lambertW, lambertSlopes}, 4),
        libraryRow("lambertwm", "", Unary{special::lowerLambertW, lambertSlopes}, 4),
        libraryRow("lgamma", "gammaln loggamma", Unary{special::logGamma,
            [](double u, double v) { return Jet{v, special::polygamma(0, u), special::polygamma(1, u)}; }}, 2, 1e-17),
        libraryRow("polygamma", "psigamma", Binary{special::polygamma, polygammaJet}, 4, 1e-17),
    };
    // clang-format on
}

} // namespace rootlens
