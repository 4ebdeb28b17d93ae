#pragma once

#include "core/documents/homework/sheet.h"
#include "ui/export/progress.h"
#include "ui/render/renderer.h"

#include <QSizeF>
#include <QString>

namespace rootlens {

enum class Paper { A4, Letter };
inline constexpr std::string_view paperNames = "a4 letter";

/// Letter where that is the custom, and elsewhere A4.
Paper usualPaper();

struct WorksheetStyle {
    SheetStyle sheet{};
    Paper paper = Paper::A4;
    bool decimalComma = false; ///< In a key as CSV.
};

/// Writes the whole file or none, in the format of its ending. Throws Cancelled, or a std::runtime_error.
void writeWorksheets(const Assignment& assignment, const WorksheetStyle& style, const QString& path,
                     Renderer& renderer, Progress& progress);

/// Throws FileError if the ending is not that of a worksheet, or is that of a key when none is wanted.
void checkWorksheetPath(const QString& path, bool isKey);

/// The pages of one variant.
std::vector<Figure> worksheetPages(const Assignment& assignment, std::size_t number,
                                   const WorksheetStyle& style, const TextMetrics& metrics);

} // namespace rootlens
