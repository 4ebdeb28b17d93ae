#pragma once

#include "core/presentation/drawing/figure.h"
#include "core/presentation/tables/table.h"

namespace rootlens {

/// A panel with the first `rows` rows of a table, in the largest font that fits. Row `current`, counted from
/// 1, is highlighted. If there are too many rows, only those around it are shown.
Panel tablePanel(const Table& table, std::size_t rows, std::size_t current, int digits, const Box& box,
                 const TextMetrics& metrics);

} // namespace rootlens
