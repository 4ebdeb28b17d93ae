#pragma once

#include "core/solving/steps/power_fit.h"

namespace rootlens {

[[deprecated("This is a part of a step. Run the method with solve().")]] Spacing
spacingFor(const Run& run, const Settings& settings);
[[deprecated("This is a part of a step. Run the method with solve().")]] std::variant<Stencil, Breakdown>
sampleAround(Point centre, double delta, CountingFunction& f);
[[deprecated("This is a part of a step. Run the method with solve().")]] PowerFit
fitPower(const Spacing& spacing, const Stencil& stencil, const Settings& settings);

} // namespace rootlens
