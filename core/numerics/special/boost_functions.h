#pragma once

// Special functions from Boost.Math, whose headers are slow to compile and so are included by only one source
// file. Each function returns NaN outside its domain.
namespace rootlens::special {

enum class Bessel { J, Y, I, K };

/// A Bessel function of real order, for |order| ≤ 1,000.
double bessel(Bessel kind, double order, double x);
double normalCdf(double x);
double normalQuantile(double p);
double inverseErf(double x);
/// e^(x²) erfc(x).
double scaledErfc(double x);
/// The principal branch W₀ of Lambert's W function, which passes through 0.
double lambertW(double x);
/// The branch W₋₁ of Lambert's W function, whose values lie below −1.
double lowerLambertW(double x);
/// ln |Γ(x)|.
double logGamma(double x);
/// The derivative of order n + 1 of ln Γ.
double polygamma(double n, double x);
/// n!/(n − r)!, divided by r! if `unordered`, even if the factorials overflow. n, r and n − r must exceed −1.
double arrangements(double n, double r, bool unordered);

} // namespace rootlens::special
