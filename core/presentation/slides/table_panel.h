#pragma once

#include "core/presentation/drawing/figure.h"
#include "core/presentation/tables/table.h"

namespace rootlens {

/// The first `rows` of a table, in type as large as fits. If they are too many, those around `current` are
/// shown, and it is marked; rows count from 1.
Panel tablePanel(const Table& table, std::size_t rows, std::size_t current, int digits, const Box& box,
                 const TextMetrics& metrics);

} // namespace rootlens
