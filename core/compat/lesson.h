#pragma once

#include "core/documents/lesson.h"

namespace rootlens {

[[deprecated("Use maxPages.")]] inline constexpr auto mostPages = maxPages;

} // namespace rootlens
