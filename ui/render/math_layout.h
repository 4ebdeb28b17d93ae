#pragma once

#include "core/text/markup.h"
#include "ui/render/glyphs.h"

namespace rootlens {

/// Typesets one formula, using a subset of TeX's layout rules.
GlyphRun layOutMath(const MathNode& formula, bool bold, GlyphStore& store);

} // namespace rootlens
