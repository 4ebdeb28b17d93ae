#include "ui/export/tables.h"

#include "core/text/translate.h"

#include <sstream>

namespace rootlens {

std::string tableOf(const Storyboard& board, const ReportStyle& style) {
    std::ostringstream text;
    if (board.request.isOfPaper()) {
        writePaper(text, board.cells, board.request.lesson.pages.front()->problem, style);
        return text.str();
    }
    const Scene scene = board.opening->sceneAt({});
    const FigureKind& kind = kindOnShow(scene);
    // A table that has its own entry in the Export dialog is written only on request.
    const bool wantsStudy = board.request.figure || kind.tableName == nullptr;
    if (scene.comparedRuns.empty())
        text << tr("A text-only page has no table.") << '\n';
    else if (wantsStudy && kind.study && kind.study->writeTable != nullptr)
        kind.study->writeTable(text, scene, style);
    else if (const TracePointer picked = pickedRun(scene.page, scene.comparedRuns))
        writeRun(text, picked, style);
    else
        writeComparison(text, scene.comparedRuns, style);
    return text.str();
}

} // namespace rootlens
