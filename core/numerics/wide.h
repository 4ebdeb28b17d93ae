#pragma once

#include <string>

namespace rootlens {

/// A type with a few more digits than a double. With some compilers it is no wider than a double.
using Wide = long double;

Wide wideFrom(const std::string& decimal);
/// The distance between a decimal and a double, accurate even where Wide is no wider than a double.
double distanceBetween(const std::string& decimal, double x);

} // namespace rootlens
