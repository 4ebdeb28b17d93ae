#pragma once

#include "core/documents/homework/assignment.h"
#include "core/presentation/drawing/figure.h"

#include <functional>

namespace rootlens {

// A worksheet as a list of blocks, which each medium sets in its own way.

struct SheetText {
    enum class Kind { Title, Aside, Heading, Subheading, Words, Display, Working };
    Kind kind;
    std::string markup;
};

/// Words, and a line to write on.
struct SheetBlank {
    std::string markup;
};

struct SheetPlot {
    std::function<std::vector<Panel>(const Box&, const TextMetrics&)> draw;
    std::string description; ///< Plain text.
    double tallness = 0.54;  ///< As a share of the width.
};

struct SheetTable {
    std::vector<std::string> headings;          ///< Markup, as are the cells.
    std::vector<std::vector<std::string>> rows; ///< An empty cell is to be filled in.
    std::vector<double> shares;                 ///< Of the width, for each column.
};

/// What follows starts on a new page.
struct SheetBreak {};

using SheetBlock = std::variant<SheetText, SheetBlank, SheetPlot, SheetTable, SheetBreak>;

struct SheetStyle {
    bool isKey = false;
    bool firstRow = false; ///< It is filled in, as an example.
};

/// The sheet of one variant, counted from 1.
std::vector<SheetBlock> sheetOf(const Assignment& assignment, std::size_t number, const SheetStyle& style);

/// The view of the plot: it has room for the first steps, and its middle is not the root.
View sheetView(const Exercise& exercise);

/// The blocks dealt onto pages of this size, in a figure's units.
std::vector<Figure> sheetPages(const std::vector<SheetBlock>& blocks, double width, double height,
                               const TextMetrics& metrics);

} // namespace rootlens
