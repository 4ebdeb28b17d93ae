#pragma once

#include "core/documents/homework/assignment.h"
#include "core/presentation/drawing/figure.h"

#include <functional>

namespace rootlens {

// A worksheet is a list of blocks, which each output format lays out in its own way.

struct SheetText {
    enum class Kind { Title, Aside, Heading, Subheading, Words, Display, Working };
    Kind kind;
    std::string markup;
};

/// A prompt, followed by a line to write on.
struct SheetBlank {
    std::string markup;
};

struct SheetPlot {
    std::function<std::vector<Panel>(const Box&, const TextMetrics&)> draw;
    std::string description; ///< Plain text.
    double tallness = 0.54;  ///< The height as a fraction of the width.
};

struct SheetTable {
    std::vector<std::string> headings;          ///< Markup, as are the cells.
    std::vector<std::vector<std::string>> rows; ///< An empty cell is to be filled in.
    std::vector<double> shares;                 ///< Each column's fraction of the width.
};

/// A page break.
struct SheetBreak {};

using SheetBlock = std::variant<SheetText, SheetBlank, SheetPlot, SheetTable, SheetBreak>;

struct SheetStyle {
    bool isKey = false;
    bool firstRow = false; ///< Fill in the table's first row as an example.
};

/// The sheet of one variant, counted from 1.
std::vector<SheetBlock> sheetOf(const Assignment& assignment, std::size_t number, const SheetStyle& style);

/// The view for an exercise's plot. It includes the first steps, and is not centred on the root.
View sheetView(const Exercise& exercise);

/// Lays the blocks out on pages of the given size, which is in a figure's units.
std::vector<Figure> sheetPages(const std::vector<SheetBlock>& blocks, double width, double height,
                               const TextMetrics& metrics);

} // namespace rootlens
