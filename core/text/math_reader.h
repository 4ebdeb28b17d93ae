#pragma once

#include "core/text/markup.h"

namespace rootlens {

/// Parses the TeX between a pair of dollar signs.
MathNode readMath(std::string_view tex);

} // namespace rootlens
