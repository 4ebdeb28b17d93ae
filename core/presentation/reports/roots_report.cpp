#include "core/formulas/printer.h"
#include "core/presentation/reports/reports.h"
#include "core/presentation/tables/json.h"
#include "core/presentation/words/proof_words.h"
#include "core/solving/problem/true_root.h"
#include "core/text/markup.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>
#include <ostream>

namespace rootlens {
namespace {

std::string rootsJson(const ParsedProblem& task, const RootSearch& search) {
    std::vector<std::string> roots;
    std::vector<std::string> open;
    roots.reserve(search.roots.size());
    for (const Interval root : search.roots)
        roots.push_back(json::object(json::outward(root)));
    for (const OpenInterval& each : search.open) {
        json::Members members = json::outward(each.range);
        members.insert(members.end(), {{"reason", json::text(reasonId(each.reason))},
                                       {"message", json::text(plainText(openWords(task, each)))}});
        open.push_back(json::object(members));
    }
    return json::tallObject({{"formula", json::text(canonicalText(task.formula.tree))},
                             {"message", json::text(plainText(searchSummary(search)))},
                             {"roots", json::tallList(roots, 1)},
                             {"open", json::tallList(open, 1)}},
                            0);
}

std::string statusCell(bool isProved, bool isForPrograms) {
    if (isForPrograms)
        return isProved ? "proved" : "open";
    return isProved ? tr("proved") : tr("undecided");
}

} // namespace

void writeRoots(std::ostream& out, const ParsedProblem& task, const RootSearch& search,
                const ReportStyle& style) {
    if (style.format == TableFormat::Json) {
        out << rootsJson(task, search) << '\n';
        return;
    }
    std::vector<std::pair<Interval, const OpenInterval*>> rows;
    for (const Interval root : search.roots)
        rows.emplace_back(root, nullptr);
    for (const OpenInterval& each : search.open)
        rows.emplace_back(each.range, &each);
    std::ranges::sort(rows, {}, [](const auto& row) { return row.first.low; });
    const bool isForPrograms = style.format == TableFormat::Csv || style.format == TableFormat::Tsv;
    Table table{
        {{"status", tr("status")},
         {"low", tr("from"), TableColumn::Style::Count},
         {"high", tr("to"), TableColumn::Style::Count},
         {"reason", tr("explanation")}},
        rows.size(),
        [&](std::size_t row, std::size_t column) -> Cell {
            const auto& [range, open] = rows[row];
            if (column == 0)
                return statusCell(open == nullptr, isForPrograms);
            if (column < 3)
                return outwardText(column == 1 ? range.low : range.high, column == 1 ? -1 : 1);
            if (open == nullptr)
                return isForPrograms ? "" : plainText(tr("the root $%1$", placeTex(range, style.digits)));
            return isForPrograms ? std::string(reasonId(open->reason)) : plainText(openWords(task, *open));
        },
        {searchSummary(search)}};
    for (const std::string& note : task.formula.notes)
        table.notes.push_back(literal(note));
    writeTable(out, table, style);
}

} // namespace rootlens
