#pragma once

#include "core/presentation/tables/table.h"

namespace rootlens {

/// Writes a LaTeX table that fits the text block of a plain article. As necessary, it uses a smaller font,
/// wraps text, splits the columns into several tables, or runs over pages.
void writeLatexTable(std::ostream& out, const Table& table, int digits);

} // namespace rootlens
