#pragma once

#include "core/formulas/reader/parser.h"

namespace rootlens {

[[deprecated("Use maxTerms.")]] inline constexpr auto mostTerms = maxTerms;
[[deprecated("Use maxParts.")]] inline constexpr auto mostParts = maxParts;
[[deprecated("Use maxPartsWithSums.")]] inline constexpr auto mostPartsWithSums = maxPartsWithSums;

} // namespace rootlens
