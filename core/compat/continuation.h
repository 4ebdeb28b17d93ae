#pragma once

#include "core/analysis/continuation.h"

namespace rootlens {

[[deprecated("Use maxFollowed.")]] inline constexpr auto mostFollowed = maxFollowed;

} // namespace rootlens
