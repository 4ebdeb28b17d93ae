#pragma once

// Special functions from Boost.Math, whose slow headers are read here alone. Outside its domain each gives
// NaN.
namespace rootlens::special {

enum class Bessel { J, Y, I, K };

/// Of real order, up to 1,000 in size.
double bessel(Bessel kind, double order, double x);
double normalCdf(double x);
double normalQuantile(double p);
double inverseErf(double x);
/// e^(x²) erfc(x).
double scaledErfc(double x);
/// The branch through 0.
double lambertW(double x);
/// The branch below −1.
double lowerLambertW(double x);
/// ln |Γ(x)|.
double logGamma(double x);
/// The derivative of order n + 1 of ln Γ.
double polygamma(double n, double x);
/// n! / (n − r)!, over r! too if `unordered`, where the factorials may overflow. n, r and n − r are above −1.
double arrangements(double n, double r, bool unordered);

} // namespace rootlens::special
