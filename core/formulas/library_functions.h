#pragma once

#include "core/formulas/functions.h"

#include <vector>

namespace rootlens {

/// The rows of the table whose values come from Boost.Math.
std::vector<Function> libraryFunctions();

} // namespace rootlens
