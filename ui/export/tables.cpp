#include "ui/export/tables.h"

#include "core/text/translate.h"

#include <sstream>

namespace rootlens {

std::string tableOf(const Storyboard& board, const ReportStyle& style) {
    std::ostringstream text;
    if (board.request.subject == Subject::Paper)
        writePaper(text, board.cells, board.request.lesson.pages.front()->problem, style);
    else if (board.opening->comparedRuns.empty())
        text << tr("A page of text has no table.") << '\n';
    else if (const auto& branch = board.opening->branch; branch && board.request.subject == Subject::Follow)
        writeBranch(text, board.opening->comparedRuns.front().trace->task, *branch, style);
    else if (const auto& search = board.opening->search)
        writeRoots(text, board.opening->comparedRuns.front().trace->task, *search, style);
    else if (board.request.subject == Subject::Starts)
        writeSweep(text, board.opening->strips.front().results, style);
    else if (const auto& all = board.opening->comparedRuns;
             all.size() > 1 && !pickedRun(*board.opening->page, all))
        writeComparison(text, all, style);
    else
        writeRun(text, pickedRun(*board.opening->page, all), style);
    return text.str();
}

} // namespace rootlens
