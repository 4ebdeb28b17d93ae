#include "core/presentation/tables/latex_table.h"

#include "core/text/markup.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace rootlens {

namespace {

constexpr double textWidth = 340; // In points. The article class at 10 pt has the narrowest text, 345.
constexpr std::size_t rowsOnAPage = 36;
constexpr double narrowestWords = 7; // The least width of a wrapped column, in digits.

struct TypeSize {
    std::string_view size;
    double digit; ///< The width of a digit, in points.
    double gap;   ///< Half of the space between columns, in points.
};
constexpr auto typeSizes = std::to_array<TypeSize>(
    {{"", 5, 6}, {"\\small", 4.63, 4}, {"\\footnotesize", 4.25, 3}, {"\\scriptsize", 3.99, 3}});

struct TypesetColumn {
    std::vector<std::string> cells; ///< The heading first.
    double width = 0;               ///< In digits.
    bool wraps = false;
};

double widthOf(std::string_view plain) {
    double width = 0;
    for (const char32_t c : decodeUtf8(plain)) {
        const auto among = [c](std::u32string_view set) { return set.find(c) != std::u32string_view::npos; };
        if (among(U" .,|()′il"))
            width += 0.7;
        else if (among(U"−×+=%mw") || (c >= 'A' && c <= 'Z'))
            width += 1.6;
        else if (fromRaised(c) || fromLowered(c))
            width += 0.9;
        else
            width += isAsciiDigit(c) ? 1 : 1.1;
    }
    return width;
}

TypesetColumn typeset(const Table& table, std::size_t index, int digits) {
    const TableColumn& column = table.columns[index];
    TypesetColumn result{{latexText(column.heading)},
                         widthOf(plainText(column.heading)),
                         column.style == TableColumn::Style::Words};
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        const Cell cell = table.cell(row, index);

        const std::string text = table.text(row, index, digits);
        const std::string markup = std::holds_alternative<long long>(cell) ? text : cellMarkup(cell, text);
        result.cells.push_back(latexText(markup));
        result.width = std::max(result.width, widthOf(plainText(markup)));
    }
    return result;
}

/// The width of the table in points, with no text column wider than `cap` digits.
double totalWidth(const std::vector<TypesetColumn>& columns, const TypeSize& setting, double cap = 1e9) {
    return std::accumulate(
        columns.begin(), columns.end(), -2 * setting.gap, [&](double sum, const TypesetColumn& column) {
            return sum + 2 * setting.gap +
                   setting.digit * (column.wraps ? std::min(column.width, cap) : column.width);
        });
}

void writePart(std::ostream& out, const std::vector<TypesetColumn>& columns, const TypeSize& setting,
               bool isLong) {
    double cap = 100;
    while (cap > narrowestWords && totalWidth(columns, setting, cap) > textWidth)
        cap -= 0.5;
    const auto isWrapped = [&](const TypesetColumn& column) { return column.wraps && column.width > cap; };
    out << (isLong ? "\\begin{longtable}{@{}" : "\\noindent\\begin{tabular}{@{}");
    for (const TypesetColumn& column : columns) {
        if (isWrapped(column))
            out << filled("p{%1pt}", shortest(std::floor(cap * setting.digit)));
        else
            out << (column.wraps ? "l" : "r");
    }
    out << "@{}}\n\\toprule\n";
    const char* headingRule = isLong ? "\\midrule\\endhead\n" : "\\midrule\n";
    for (std::size_t row = 0; row < columns.front().cells.size(); ++row) {
        for (const TypesetColumn& column : columns) {
            std::string cell = column.cells[row];
            if (isWrapped(column)) // A formula has no spaces to break at.
                cell = "\\rightskip=0pt plus 1fil\\relax " + join(split(cell, '+'), "\\allowbreak+");
            out << (&column == columns.data() ? "" : " & ") << cell;
        }
        out << " \\\\\n" << (row > 0 ? "" : headingRule);
    }
    out << "\\bottomrule\n" << (isLong ? "\\end{longtable}\n" : "\\end{tabular}\n");
}

} // namespace

void writeLatexTable(std::ostream& out, const Table& table, int digits) {
    std::vector<TypesetColumn> columns;
    columns.reserve(table.columns.size());
    for (std::size_t i = 0; i < table.columns.size(); ++i)
        columns.push_back(typeset(table, i, digits));
    const TypeSize& setting =
        *std::find_if(typeSizes.begin(), typeSizes.end() - 1,
                      [&](const TypeSize& each) { return totalWidth(columns, each) <= textWidth; });
    const bool isLong = table.rowCount > rowsOnAPage ||
                        (table.rowCount > rowsOnAPage / 2 && totalWidth(columns, setting) > textWidth);
    out << (isLong ? "% Needs \\usepackage{booktabs}, and \\usepackage{longtable} to run over pages.\n"
                   : "% Needs \\usepackage{booktabs}.\n");
    out << "{" << setting.size << "\\tabcolsep=" << shortest(setting.gap) << "pt\n";
    if (isLong)
        out << "\\ifdefined\\longtable\\else\\let\\longtable\\tabular\\let\\endlongtable\\endtabular\\def\\en"
               "dhead{}\\noindent\\fi\n";
    // Columns that do not fit go into a further table, which repeats the first column.
    std::vector<TypesetColumn> part;
    for (const TypesetColumn& column : columns) {
        part.push_back(column);
        if (part.size() > 2 && totalWidth(part, setting, narrowestWords) > textWidth) {
            part.pop_back();
            writePart(out, part, setting, isLong);
            out << "\\par\\medskip\n";
            part = {columns.front(), column};
        }
    }
    if (!part.empty())
        writePart(out, part, setting, isLong);
    out << "\\par\\medskip}\n";
    for (const std::string& note : table.notes)
        out << '\n' << latexText(note) << '\n';
}

} // namespace rootlens
