#pragma once

#include <QLineF>
#include <QPen>

namespace rootlens {

/// Cuts a polyline into straight pieces, none much longer than `longest`. Drawn with flat ends and a solid
/// pen, they cover what `pen` would cover with square ends: its dashes, or else the whole line.
[[nodiscard]] QList<QLineF> piecesOf(const QList<QPointF>& points, const QPen& pen, double longest);

} // namespace rootlens
