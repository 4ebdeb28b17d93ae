#pragma once

#include <string>

namespace rootlens {

/// For a few more digits than a double has, where the compiler offers them. It may be no wider.
using Wide = long double;

Wide wideFrom(const std::string& decimal);
/// How far a decimal lies from a double, however few digits Wide has.
double distanceBetween(const std::string& decimal, double x);

} // namespace rootlens
