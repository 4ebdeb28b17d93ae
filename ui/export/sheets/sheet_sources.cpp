#include "ui/export/sheets/sheet_sources.h"

#include "core/presentation/drawing/figure_overrides.h"
#include "core/presentation/drawing/paragraph.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"
#include "ui/export/writers.h"

namespace rootlens {
namespace {

Figure sheetFigure(const SheetPlot& plot, const TextMetrics& metrics) {
    Figure figure{740, std::round(740 * plot.tallness)};
    figure.add(plot.draw(figure.box(), metrics));
    suitToBlackAndWhite(figure);
    return figure;
}

/// Converts text. Neither TeX nor a browser wraps long formulas, so these are split into separate pieces.
std::string inPieces(const SheetText& text, std::string (*convert)(std::string_view), std::string_view around,
                     std::string_view gap) {
    if (text.kind != SheetText::Kind::Working && text.kind != SheetText::Kind::Display)
        return convert(text.markup);
    std::string result;
    for (const std::string& piece : unbrokenPieces(text.markup)) {
        const bool continuesEquation = piece.starts_with("$=") || piece.starts_with("$\\approx");
        const std::string_view separator = continuesEquation ? " " : gap;
        result.append(result.empty() ? "" : separator).append(filled(around, convert(piece)));
    }
    return result;
}

struct LatexBlock {
    const TextMetrics& metrics;

    std::string operator()(const SheetBreak& /*block*/) const { return "\\clearpage\n"; }

    std::string operator()(const SheetText& text) const {
        constexpr std::array forms{
            "{\\Large\\bfseries\\boldmath %1\\par}\n",
            "%1\\par\n",
            "\\medskip{\\large\\bfseries\\boldmath %1\\par}\\nopagebreak\n",
            "\\medskip{\\bfseries %1\\par}\\nopagebreak\n",
            "%1\\par\n",
            "\\medskip{\\centering\\large\\everymath{\\displaystyle}%1\\par}\\medskip\n",
            "{\\leftskip=1.5em\\everymath{\\displaystyle}%1\\par}\n"};
        return filled(forms.at(static_cast<std::size_t>(text.kind)),
                      inPieces(text, latexText, "\\fitted{%1}", "\\quad "));
    }

    std::string operator()(const SheetBlank& blank) const {
        return filled("\\bigskip %1 \\rule{0.5\\linewidth}{0.4pt}\\par\n", latexText(blank.markup));
    }

    std::string operator()(const SheetPlot& plot) const {
        return "\\medskip\\fitted{%\n" + tikzPicture(sheetFigure(plot, metrics), Theme::Print, 484, true) +
               "}\\par\n";
    }

    std::string operator()(const SheetTable& table) const {
        std::string columns = "|";
        for (const double share : table.shares)
            columns += filled("p{\\dimexpr%1\\linewidth-2\\tabcolsep-0.5pt}|", withDecimals(share - 5e-4, 4));
        const auto rowOf = [](const std::vector<std::string>& cells) {
            std::vector<std::string> set;
            set.reserve(cells.size());
            for (const std::string& cell : cells)
                set.push_back("\\hfil\\fitted{" + latexText(cell) + "}");
            return join(set, " & ") + " \\\\ \\hline\n";
        };
        std::string latex =
            filled("\\begin{longtable}{%1}\n\\hline\n%2\\endhead\n", columns, rowOf(table.headings));
        for (const std::vector<std::string>& row : table.rows)
            latex += rowOf(row);
        return latex + "\\end{longtable}\n";
    }
};

struct HtmlBlock {
    WebSurface& surface;
    const TextMetrics& metrics;

    std::string operator()(const SheetBreak& /*block*/) const { return "</section><section>\n"; }

    std::string operator()(const SheetText& text) const {
        constexpr std::array forms{"<h1>%1</h1>\n",
                                   "<p>%1</p>\n",
                                   "<h2>%1</h2>\n",
                                   "<h3>%1</h3>\n",
                                   "<p>%1</p>\n",
                                   "<p class=\"display\">%1</p>\n",
                                   "<p class=\"working\">%1</p>\n"};
        return filled(forms.at(static_cast<std::size_t>(text.kind)),
                      inPieces(text, htmlText, "%1", "&emsp;"));
    }

    std::string operator()(const SheetBlank& blank) const {
        return "<p class=\"blank\">" + htmlText(blank.markup) + "</p>\n";
    }

    std::string operator()(const SheetPlot& plot) const {
        return "<figure>" + surface.pictureOf(sheetFigure(plot, metrics), plot.description) + "</figure>\n";
    }

    std::string operator()(const SheetTable& table) const {
        std::size_t longest = 6;
        std::string html;
        for (std::size_t i = 0; i < table.headings.size(); ++i)
            html += filled(R"(<th scope="col" style="width:%1%">%2</th>)",
                           significant(100 * table.shares[i], 3), htmlText(table.headings[i]));
        html += "</tr></thead><tbody>\n";
        for (const std::vector<std::string>& row : table.rows) {
            html += "<tr>";
            for (const std::string& cell : row) {
                html += "<td>" + htmlText(cell) + "</td>";
                longest = std::max(longest, decodeUtf8(plainText(cell)).size());
            }
            html += "</tr>\n";
        }
        return filled(R"(<table style="--across:%1"><thead><tr>%2</tbody></table>)",
                      (longest + 2) * table.headings.size(), html);
    }
};

template <typename Setter>
std::string setWith(const std::vector<SheetBlock>& blocks, const Setter& setter) {
    std::string text;
    for (const SheetBlock& block : blocks)
        text += std::visit(setter, block);
    return text;
}

} // namespace

std::string sheetAsLatex(const std::vector<SheetBlock>& blocks, const TextMetrics& metrics) {
    return setWith(blocks, LatexBlock{metrics}) + "\\clearpage\n";
}

std::string sheetAsHtml(const std::vector<SheetBlock>& blocks, WebSurface& surface,
                        const TextMetrics& metrics) {
    const std::string html = setWith(blocks, HtmlBlock{surface, metrics});
    return "<section>" + html + surface.takeDefinitions() + "</section>\n";
}

} // namespace rootlens
