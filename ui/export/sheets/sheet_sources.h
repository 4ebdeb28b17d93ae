#pragma once

#include "core/documents/homework/sheet.h"
#include "ui/export/web/web_surface.h"

namespace rootlens {

// A sheet's blocks, for the media that lay out their own pages.

std::string sheetAsLatex(const std::vector<SheetBlock>& blocks, const TextMetrics& metrics);
std::string sheetAsHtml(const std::vector<SheetBlock>& blocks, WebSurface& surface,
                        const TextMetrics& metrics);

} // namespace rootlens
