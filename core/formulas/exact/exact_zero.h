#pragma once

#include "core/formulas/tree.h"

#include <string>

namespace rootlens {

/// Whether f is proved to be exactly 0 at a decimal such as "1.1". Bounds alone cannot prove that 1.1² − 1.21
/// is 0, because neither number is exact in binary, so the rational parts of f are evaluated in exact
/// fractions.
bool isExactRoot(const Tree& f, const std::string& decimal);

} // namespace rootlens
