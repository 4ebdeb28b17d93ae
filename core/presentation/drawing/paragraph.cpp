#include "core/presentation/drawing/paragraph.h"

#include "core/presentation/drawing/line_breaks.h"
#include "core/text/markup.h"
#include "core/text/markup_output.h"
#include "core/text/strings.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rootlens {
namespace {

/// A chunk with the width that it takes, and the gap before it when it does not start a line.
struct MeasuredChunk {
    TextChunk chunk;
    double width;
    double gap;
};

/// Splits markup into chunks that are each at most `room` wide.
std::vector<MeasuredChunk> chunksWithin(std::string_view markup, double room, bool keepsAll, Font font,
                                        const TextMetrics& metrics) {
    const double space = metrics("a a", font).width - 2 * metrics("a", font).width;
    const std::vector<TextChunk> chunks = chunksOf(markup);
    const bool hasWords = !std::ranges::all_of(chunks, &TextChunk::isFormula);
    const auto measured = [&](const std::vector<TextChunk>& pieces) {
        std::vector<MeasuredChunk> result;
        for (const TextChunk& piece : pieces) {
            // A formula is set larger among words than alone, so it is measured with a space before it.
            const double width = hasWords && piece.isFormula()
                                     ? metrics(" " + piece.markup, font).width - space
                                     : metrics(piece.markup, font).width;
            const double mathGap = piece.glue == TextChunk::Glue::WideSpace ? 1.15 : 0.3;
            result.push_back({piece, width,
                              piece.glue == TextChunk::Glue::Space
                                  ? space
                                  : (piece.markup.starts_with('$') ? mathGap * font.size : 0)});
        }
        return result;
    };
    const auto allFit = [&](const std::vector<MeasuredChunk>& pieces) {
        return std::ranges::all_of(pieces, [&](const MeasuredChunk& piece) { return piece.width <= room; });
    };
    std::vector<MeasuredChunk> result;
    for (std::size_t i = 0; i < chunks.size(); ++i) {
        std::vector<MeasuredChunk> pieces = measured({chunks[i]});
        if (!allFit(pieces))
            pieces = measured(termsOf(chunks[i]));
        const bool isMiddle =
            chunks[i].continuesEquation() && i + 1 < chunks.size() && chunks[i + 1].continuesEquation();
        if (!allFit(pieces))
            pieces = isMiddle && !keepsAll ? std::vector<MeasuredChunk>() : measured(charactersOf(chunks[i]));
        std::ranges::move(pieces, std::back_inserter(result));
    }
    return result;
}

/// The width of the first chunk together with those that continue its equation.
double widthOfEquation(std::span<const MeasuredChunk> chunks) {
    double width = chunks.front().width;
    for (std::size_t i = 1; i < chunks.size() && chunks[i].chunk.continuesEquation(); ++i)
        width += chunks[i].gap + chunks[i].width;
    return width;
}

TextColumn columnOf(const std::vector<Paragraph>& paragraphs, const Box& box, const TextMetrics& metrics) {
    TextColumn column(box, metrics);
    for (const auto& [markup, font, paint] : paragraphs)
        column.write(markup, font, paint);
    return column;
}

} // namespace

std::vector<std::string> unbrokenPieces(std::string_view markup) {
    std::vector<std::string> pieces;
    std::ranges::transform(chunksOf(markup), std::back_inserter(pieces), &TextChunk::markup);
    return pieces;
}

void TextColumn::write(const std::string& markup, Font font, Paint paint, double indent) {
    if (!markup.empty())
        for (const std::string& paragraph : split(markup, '\n'))
            if (y < box.bottom + 4 * box.height()) // Nothing this far down can ever be shown.
                writeParagraph(paragraph, font, paint, indent);
}

void TextColumn::writeWhole(const std::string& markup, Font font, Paint paint, double indent) {
    keepsAll = true;
    writeParagraph(markup, font, paint, indent);
    keepsAll = false;
}

void TextColumn::writeParagraph(std::string_view markup, Font font, Paint paint, double indent) {
    const double margin = box.left + indent;
    const double hang = 0.8 * font.size; // The indent of a line that continues an equation.
    const std::vector<MeasuredChunk> chunks =
        chunksWithin(markup.substr(0, keepsAll ? std::string_view::npos : 20'000), box.right - margin,
                     keepsAll, font, metrics);
    std::string line;
    double left = margin;
    double used = 0;
    const auto flush = [&] {
        lines.push_back(labelAt(metrics, line, {left, y}, {0, 0}, font, paint));
        y = lines.back().box.bottom + 0.26 * font.size;
    };
    for (std::size_t i = 0; i < chunks.size(); ++i) {
        const auto& [chunk, width, gap] = chunks[i];
        // An equation starts a new line if that keeps it in one piece.
        const double whole =
            chunk.glue == TextChunk::Glue::WideSpace ? widthOfEquation(std::span(chunks).subspan(i)) : width;
        if (!line.empty() && left + used + gap + (margin + whole <= box.right ? whole : width) <= box.right) {
            joinOn(line, chunk);
            used += gap + width;
            continue;
        }
        const bool hangs =
            !line.empty() && chunk.glue == TextChunk::Glue::None && chunk.markup.starts_with('$');
        if (!line.empty())
            flush();
        line = chunk.markup;
        used = width;
        left = hangs ? std::max(margin, std::min(margin + hang, box.right - width)) : margin;
    }
    flush();
}

std::vector<Label> TextColumn::labels() const {
    std::vector<Label> fitting;
    std::ranges::copy_if(lines, std::back_inserter(fitting),
                         [&](const Label& line) { return line.box.bottom <= box.bottom + 1; });
    if (fitting.size() < lines.size()) {
        const Label& last = fitting.empty() ? lines.front() : fitting.back();
        Label cut =
            fittedLabel(metrics, (fitting.empty() ? literal(plainText(last.markup)) : last.markup) + " …",
                        {last.box.left, last.box.top}, {}, last.font, last.paint, box.right - last.box.left);
        cut.isCut = true;
        fitting.resize(std::max<std::size_t>(fitting.size(), 1));
        fitting.back() = std::move(cut);
    }
    return fitting;
}

double heightOf(const std::vector<Paragraph>& paragraphs, double width, const TextMetrics& metrics) {
    return bottomOf(columnOf(paragraphs, {0, 0, width, std::numeric_limits<float>::max()}, metrics).labels());
}

Panel captionPanel(const std::vector<Paragraph>& paragraphs, const Box& box, const TextMetrics& metrics) {
    Panel panel{.map = {{}, box}, .labels = columnOf(paragraphs, box, metrics).labels()};
    const double shift = std::round(std::max(box.bottom - bottomOf(panel.labels), 0.0) / 2);
    for (Label& label : panel.labels)
        label = moved(label, {0, shift});
    return panel;
}

Panel takeCaption(Box& room, Edge edge, const Paragraph& caption, const TextMetrics& metrics) {
    constexpr double margin = 10;
    const double height =
        std::min(std::ceil(heightOf({caption}, room.width() - 2 * margin, metrics)) + 4, room.height() / 2);
    const double top = edge == Edge::Top ? room.top : room.bottom - height;
    (edge == Edge::Top ? room.top : room.bottom) = edge == Edge::Top ? top + height : top;
    return captionPanel({caption}, {room.left + margin, top, room.right - margin, top + height}, metrics);
}

} // namespace rootlens
