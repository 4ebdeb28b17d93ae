#include "core/documents/homework/sheet.h"
#include "core/presentation/drawing/figure_overrides.h"
#include "core/presentation/drawing/paragraph.h"
#include "core/text/markup_output.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

constexpr double margin = 78;
constexpr double rowHeight = 33;

/// Lays blocks out down the page, and starts a new page when one is full.
class PageFlow {
public:
    PageFlow(double width, double height, const TextMetrics& measure)
        : textArea{margin, margin, width - margin, height - margin},
          metrics(measure), blank{width, height, {{}}} {
        newPage();
    }

    std::vector<Figure> pages;

    void operator()(const SheetBreak& /*block*/) { newPage(); }

    void operator()(const SheetText& text) {
        struct TextStyle {
            Font font;
            double above;
            double keepWithNext; ///< Space needed below, to keep it on the same page as what follows.
        };
        constexpr auto textStyles = std::to_array<TextStyle>({{{26, true}, 0, 0},
                                                              {{16}, 2, 0},
                                                              {{19, true}, 16, 60},
                                                              {{16, true}, 10, 70},
                                                              {{16}, 4, 0},
                                                              {{21}, 14, 0},
                                                              {{18}, 1, 0}});
        const TextStyle& textStyle = textStyles.at(static_cast<std::size_t>(text.kind));
        const bool isDisplay = text.kind == SheetText::Kind::Display;
        TextColumn column({textArea.left, 0, textArea.right, 1e9}, metrics);
        column.writeWhole(text.markup, textStyle.font, {Ink::Text},
                          text.kind == SheetText::Kind::Working ? 20 : 0);
        y += textStyle.above;
        for (const Label& line : column.labels()) {
            ensureSpace(line.box.height() + textStyle.keepWithNext);
            page().labels.push_back(
                moved(line, {isDisplay ? textArea.centre().x - line.box.centre().x : 0, y - line.box.top}));
            y += line.box.height() + 0.3 * textStyle.font.size;
        }
        y += isDisplay ? 8 : 0;
    }

    void operator()(const SheetBlank& line) {
        ensureSpace(44);
        y += 38;
        page().labels.push_back(
            labelAt(metrics, line.markup, {textArea.left, y + 3}, {0, 1}, {16}, {Ink::Text}));
        rule({page().labels.back().box.right + 8, y}, {textArea.left + 0.62 * textArea.width(), y});
        y += 10;
    }

    void operator()(const SheetPlot& plot) {
        const double height = std::round(plot.tallness * textArea.width());
        ensureSpace(height);
        Figure drawn{blank.width, blank.height,
                     plot.draw({textArea.left - 10, y, textArea.right + 12, y + height}, metrics)};
        suitToBlackAndWhite(drawn);
        pages.back().add(std::move(drawn.panels));
        y += height + 14;
    }

    void operator()(const SheetTable& table) {
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            // A row that is filled in needs no room for handwriting.
            const double height = std::ranges::count(table.rows[row], "") > 0 ? rowHeight : 27;
            if (ensureSpace(row == 0 ? rowHeight + height : height) || row == 0)
                setRow(table, table.headings, 32);
            setRow(table, table.rows[row], height);
        }
        y += 8;
    }

private:
    Box textArea;
    const TextMetrics& metrics;
    Figure blank;
    double y = 0;

    Panel& page() { return pages.back().panels.front(); }

    void newPage() {
        pages.push_back(blank);
        page().map.frame = blank.box();
        y = textArea.top;
    }

    /// Starts a new page unless `height` fits on this one, and returns whether it did.
    bool ensureSpace(double height) {
        const bool isFull = y + height > textArea.bottom && y > textArea.top;
        if (isFull)
            newPage();
        return isFull;
    }

    void rule(Point from, Point to) { page().strokes.push_back({{from, to}, {Ink::Muted}, 0.9}); }

    void setRow(const SheetTable& table, const std::vector<std::string>& cells, double height) {
        double left = textArea.left;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const double width = table.shares[i] * textArea.width();
            // Shrink the font to fit, rather than drop digits.
            const double size =
                std::min(17.0, 17 * (width - 8) / std::max(metrics(cells[i], {17}).width, 1.0));
            if (const Label label =
                    labelAt(metrics, cells[i], {left + width / 2, 0}, {0.5, 0}, {size}, {Ink::Text});
                !cells[i].empty())
                page().labels.push_back(moved(label, {0, y + height / 2 + 5 - label.baseline}));
            rule({left, y}, {left, y + height});
            left += width;
        }
        rule({textArea.right, y}, {textArea.right, y + height});
        for (const double level : {y, y + height})
            rule({textArea.left, level}, {textArea.right, level});
        y += height;
    }
};

} // namespace

std::vector<Figure> sheetPages(const std::vector<SheetBlock>& blocks, double width, double height,
                               const TextMetrics& metrics) {
    PageFlow flow(width, height, metrics);
    for (const SheetBlock& block : blocks)
        std::visit(flow, block);
    return std::move(flow.pages);
}

} // namespace rootlens
