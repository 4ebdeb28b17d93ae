#pragma once

#include "core/formulas/functions.h"

#include <vector>

namespace rootlens {

/// The rows of the function table that are computed with Boost.Math.
std::vector<Function> libraryFunctions();

} // namespace rootlens
