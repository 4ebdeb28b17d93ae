#pragma once

#include "core/presentation/drawing/figure.h"
#include "core/presentation/tables/table.h"

namespace rootlens {

/// The colour of a column's heading: that of its method in a comparison, or else that of its quantity.
Paint headingPaint(const TableColumn& column, std::size_t pickedSeries = 0);

/// A panel with the first `rows` rows of a table, enlarged to fill the box. Row `current`, counted from
/// 1, is highlighted. If there are too many rows or columns, a note says which are shown.
Panel tablePanel(const Table& table, std::size_t rows, std::size_t current, int digits, const Box& box,
                 const TextMetrics& metrics);

} // namespace rootlens
