#pragma once

#include "core/presentation/slides/page.h"

namespace rootlens {

[[deprecated(
    "These are the figures of release 1.1; later ones are not listed.")]] inline constexpr std::string_view
    pageFigureNames = "step fit follow run convergence starts overlay table text roots";

} // namespace rootlens
