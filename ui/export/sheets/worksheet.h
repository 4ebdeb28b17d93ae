#pragma once

#include "core/documents/homework/sheet.h"
#include "ui/export/progress.h"
#include "ui/render/renderer.h"

#include <QSizeF>
#include <QString>

namespace rootlens {

enum class Paper { A4, Letter };
inline constexpr std::string_view paperNames = "a4 letter";

/// The default paper size: Letter in the territories that use it, and A4 elsewhere.
Paper defaultPaper();

struct WorksheetStyle {
    SheetStyle sheet{};
    Paper paper = Paper::A4;
    bool decimalComma = false; ///< Applies to an answer key in CSV format.
};

/// Writes the whole file or nothing, in the format of its extension. Throws Cancelled or std::runtime_error.
void writeWorksheets(const Assignment& assignment, const WorksheetStyle& style, const QString& path,
                     Renderer& renderer, Progress& progress);

/// Throws FileError if the path is not writable, or its extension is unknown or is only for an answer key and
/// `isKey` is false.
void checkWorksheetPath(const QString& path, bool isKey);

/// The pages of one variant.
std::vector<Figure> worksheetPages(const Assignment& assignment, std::size_t number,
                                   const WorksheetStyle& style, const TextMetrics& metrics);

} // namespace rootlens
