#pragma once

#include "core/presentation/drawing/figure.h"

#include <QRectF>

namespace rootlens {

/// A box that holds all the ink of a label, which can overhang the label's own box.
[[nodiscard]] QRectF inkBoundsOf(const Label& label);

/// The part of `after` that must be painted over a picture of `before`. It is null if they look the same.
[[nodiscard]] QRectF damageBetween(const Figure& before, const Figure& after);

} // namespace rootlens
