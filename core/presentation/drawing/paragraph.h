#pragma once

#include "core/presentation/drawing/figure.h"

namespace rootlens {

/// The words of some markup, and the parts of its formulas, between which a line may break.
std::vector<std::string> unbrokenPieces(std::string_view markup);

/// A column that fills with wrapped text from the top.
class TextColumn {
public:
    TextColumn(const Box& room, const TextMetrics& measure) : box(room), y(room.top), metrics(measure) {}

    /// Words wrap at spaces, and mathematics before a relation or at a wide space.
    void write(const std::string& markup, Font font, Paint paint, double indent = 0);
    /// The same with nothing left out, however small a formula must become to fit, and however low the column
    /// gets.
    void writeWhole(const std::string& markup, Font font, Paint paint, double indent = 0);
    void skip(double height) { y += height; }

    [[nodiscard]] double bottom() const { return y; }
    /// The lines that fit in the box.
    [[nodiscard]] std::vector<Label> labels() const;

private:
    Box box;
    double y;
    const TextMetrics& metrics;
    std::vector<Label> lines;
    bool keepsAll = false;

    void writeParagraph(std::string_view markup, Font font, Paint paint, double indent);
};

/// Notes set line by line from y = 0 down, in a column that starts at x = 0. Nothing is left out.
std::vector<Label> noteLines(const std::string& notes, double width, double size, const TextMetrics& metrics);
/// The lines dealt into sheets, each from y = 0. There is at least one.
std::vector<std::vector<Label>> sheetsOf(const std::vector<Label>& lines, double height);
/// How far down lines reach.
double bottomOf(const std::vector<Label>& lines);
/// The label, scaled about the origin and then moved.
Label moved(Label label, Point by, double scale = 1);

struct Paragraph {
    std::string markup;
    Font font;
    Paint paint;
};

/// Paragraphs one under another, in smaller type if they would not fit, and centred on the box's height.
Panel captionPanel(const std::vector<Paragraph>& paragraphs, const Box& box, const TextMetrics& metrics);

} // namespace rootlens
