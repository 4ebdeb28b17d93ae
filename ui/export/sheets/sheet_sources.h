#pragma once

#include "core/documents/homework/sheet.h"
#include "ui/export/web/web_surface.h"

namespace rootlens {

// These convert a worksheet's blocks to LaTeX and HTML, which do their own page layout.

std::string sheetAsLatex(const std::vector<SheetBlock>& blocks, const TextMetrics& metrics);
std::string sheetAsHtml(const std::vector<SheetBlock>& blocks, WebSurface& surface,
                        const TextMetrics& metrics);

} // namespace rootlens
