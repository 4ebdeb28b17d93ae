#pragma once

#include "core/presentation/tables/table.h"

namespace rootlens {

/// It fits the text block of a plain article: in smaller type, with wrapped words, in parts, or over pages.
void writeLatexTable(std::ostream& out, const Table& table, int digits);

} // namespace rootlens
