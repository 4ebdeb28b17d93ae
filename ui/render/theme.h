#pragma once

#include "core/presentation/drawing/figure.h"

#include <QColor>
#include <QPalette>

namespace rootlens {

enum class Theme { Light, Dark, Print };

/// The names used on the command line and in settings, in the order of Theme.
inline constexpr std::string_view themeNames = "light dark print";
inline constexpr std::size_t seriesColourCount = 8;

/// The translucent paint that dims a figure that is out of date.
constexpr Paint dimmingPaint{Ink::Paper, 0.68};

QColor colourOf(Paint paint, Theme theme);
/// The opaque colour that results from blending a paint with the background.
QColor flatColourOf(Paint paint, Theme theme);
QPalette paletteOf(Theme theme);

} // namespace rootlens
