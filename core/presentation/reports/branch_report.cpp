#include "core/formulas/printer.h"
#include "core/presentation/reports/reports.h"
#include "core/presentation/tables/json.h"
#include "core/solving/problem/problem_notation.h"
#include "core/text/markup.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

struct BranchRow {
    BranchPoint point;
    int piece = 0; ///< The number of the continuous piece of the branch that holds the point.
};

/// The rows for the evenly spaced parameter values, and for both sides of every break.
std::vector<BranchRow> rowsOf(const Branch& branch) {
    std::vector<BranchRow> rows;
    int piece = 0;
    for (std::size_t i = 0; i < branch.points.size(); ++i) {
        const BranchPoint& point = branch.points[i];
        piece += point.root && !point.joined ? 1 : 0;
        if (point.even ||
            (point.root && (!point.joined || i + 1 == branch.points.size() || !branch.points[i + 1].joined)))
            rows.push_back({point, piece});
    }
    return rows;
}

} // namespace

void writeBranch(std::ostream& out, const ParsedProblem& task, const Branch& branch,
                 const ReportStyle& style) {
    const std::vector<BranchRow> rows = rowsOf(branch);
    if (style.format == TableFormat::Json) {
        std::vector<std::string> points;
        points.reserve(rows.size());
        for (const auto& [point, piece] : rows)
            points.push_back(json::object({{"value", json::number(point.value)},
                                           {"root", json::number(point.root)},
                                           {"piece", point.root ? std::to_string(piece) : "null"}}));
        out << json::tallObject({{"parameter", json::text(branch.range.parameter)},
                                 {"unknown", json::text(task.formula.variable)},
                                 {"points", json::tallList(points, 1)}},
                                0)
            << '\n';
        return;
    }
    using Style = TableColumn::Style;
    const Table table{{{"value", math(texName(branch.range.parameter)), Style::Value},
                       {"root", math(ProblemNotation(task).inTex("x")), Style::Position},
                       {"piece", tr("piece"), Style::Count}},
                      rows.size(),
                      [&](std::size_t row, std::size_t column) -> Cell {
                          const auto& [point, piece] = rows[row];
                          if (column == 0)
                              return point.value;
                          if (!point.root)
                              return {};
                          return column == 1 ? Cell(*point.root) : Cell(static_cast<long long>(piece));
                      },
                      {tr("The root varies continuously within each piece. A row with no piece number means "
                          "that no root was found.")}};
    writeTable(out, table, style);
}

} // namespace rootlens
