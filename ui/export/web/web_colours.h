#pragma once

#include "ui/render/theme.h"

namespace rootlens {

/// A CSS colour for an opaque ink. In the dark theme it is a variable, which takes its light value on paper.
std::string cssColour(Paint paint, Theme theme);

/// The CSS rules that define the colour variables of a web page.
std::string cssPalette(Theme theme);

} // namespace rootlens
