#include "core/presentation/reports/reports.h"
#include "core/presentation/tables/json.h"
#include "core/presentation/words/verdict_words.h"
#include "core/text/markup.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {
namespace {

std::string paperJson(const std::vector<PaperCell>& cells, const Problem& setting) {
    std::vector<std::string> items;
    items.reserve(cells.size());
    for (const PaperCell& cell : cells) {
        const char* causeKnown = cell.causeKnown ? "true" : "false";
        json::Members members{{"table", std::to_string(cell.table)},
                              {"formula", json::text(cell.trace->task.problem[Field::Formula])},
                              {"x0", json::number(cell.trace->starts[0].x)},
                              {"method", json::text(cell.method)},
                              {"printed", json::text(cell.printed)},
                              {"verdict", json::text(verdictId(cell.trace->outcome.verdict))},
                              {"root", json::number(cell.trace->root())},
                              {"steps", std::to_string(cell.trace->stepCount())},
                              {"differs", cell.differs ? "true" : "false"},
                              {"explanation", json::text(cell.explanation)},
                              {"cause_known", cell.differs ? causeKnown : "null"}};
        if (const TracePointer& exact = cell.exactFit)
            members.emplace_back("exact_fit",
                                 json::object({{"verdict", json::text(verdictId(exact->outcome.verdict))},
                                               {"root", json::number(exact->root())},
                                               {"steps", std::to_string(exact->stepCount())}}));
        items.push_back(json::object(members));
    }
    return json::tallObject(
        {{"setting", json::text(paperSettingWords(setting))}, {"cells", json::tallList(items, 1)}}, 0);
}

Table everyCell(const std::vector<PaperCell>& cells) {
    Table table{{}, cells.size(), [&](std::size_t row, std::size_t column) {
                    const PaperCell& cell = cells[row];
                    const Trace& trace = *cell.trace;
                    return std::vector<Cell>{static_cast<long long>(cell.table),
                                             trace.task.problem[Field::Formula],
                                             trace.starts[0].x,
                                             std::string(cell.method),
                                             std::string(cell.printed),
                                             std::string(verdictId(trace.outcome.verdict)),
                                             trace.root() ? Cell(trace.outcome.place) : Cell(),
                                             static_cast<long long>(trace.stepCount()),
                                             std::string(cell.differs ? "yes" : "no"),
                                             cell.explanation,
                                             cell.exactFit ? Cell(computedText(*cell.exactFit))
                                                           : Cell()}[column];
                }};
    for (const char* key : {"table", "formula", "x0", "method", "printed", "verdict", "root", "steps",
                            "differs", "explanation"})
        table.columns.push_back({key, ""});
    if (cells.back().exactFit)
        table.columns.push_back({"exact_fit", ""});
    return table;
}

/// A row for each problem, as in the paper, with numbered notes on the differences.
Table sideBySide(const std::vector<PaperCell>& cells, const Problem& setting) {
    Table table{{{"", tr("table"), TableColumn::Style::Count},
                 {"", "$f(x)$"},
                 {"", "$x_0$", TableColumn::Style::Percent},
                 {"", tr("secant")},
                 {"", tr("Newton")},
                 {"", "$N=1$"},
                 {"", tr("$N$ variable")}},
                cells.size() / paperMethodCount,
                {}};
    table.notes = {
        tr("Each cell shows the paper's result / the computed result. An asterisk marks a different outcome, "
           "or step counts that differ by more than 2 steps and more than 15%."),
        literal(paperSettingWords(setting))};
    if (cells.back().exactFit) {
        table.columns.push_back({"", tr("exact fit")});
        table.notes.push_back(
            tr("The exact fit, with $N$ variable, is not in the paper, so it has only a computed result."));
    }
    std::vector<std::string> explanations;
    std::vector<std::string> texts;
    for (const PaperCell& cell : cells) {
        texts.push_back(filled("%1 / %2%3", cell.printed, computedText(cell), cell.differs ? " *" : ""));
        if (cell.explanation.empty())
            continue;
        const auto number = static_cast<std::size_t>(std::ranges::find(explanations, cell.explanation) -
                                                     explanations.begin()) +
                            1;
        if (number > explanations.size()) {
            explanations.push_back(cell.explanation);
            table.notes.push_back(filled("(%1) %2", number, cell.explanation));
        }
        texts.back() += filled(" (%1)", number);
    }
    table.cell = [&cells, texts](std::size_t row, std::size_t column) -> Cell {
        const PaperCell& first = cells[row * paperMethodCount];
        switch (column) {
        case 0: return static_cast<long long>(first.table);
        case 1: return first.trace->task.problem[Field::Formula];
        case 2: return first.trace->starts[0].x;
        case 3 + paperMethodCount: return computedText(*cells[(row + 1) * paperMethodCount - 1].exactFit);
        default: return texts[row * paperMethodCount + column - 3];
        }
    };
    return table;
}

} // namespace

std::string computedText(const Run& run) {
    return run.root() ? std::to_string(run.stepCount()) : std::string(verdictId(run.outcome.verdict));
}

std::string computedText(const PaperCell& cell) {
    return computedText(*cell.trace);
}

void writePaper(std::ostream& out, const std::vector<PaperCell>& cells, const Problem& setting,
                const ReportStyle& style) {
    if (style.format == TableFormat::Json)
        out << paperJson(cells, setting) << '\n';
    else
        writeTable(out, style.format == TableFormat::Csv ? everyCell(cells) : sideBySide(cells, setting),
                   style);
}

} // namespace rootlens
