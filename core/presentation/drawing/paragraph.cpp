#include "core/presentation/drawing/paragraph.h"

#include "core/text/markup.h"
#include "core/text/strings.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

/// An unbreakable piece of markup, and the separator that joins it to the previous piece on the same line.
struct Chunk {
    std::string markup;
    std::string_view glue;
};

constexpr std::string_view mathGlue;
constexpr std::string_view wideGlue = "\\quad ";

int nestingAt(std::string_view tex) {
    const auto is = [&](std::string_view command) {
        return tex.starts_with(command) &&
               (tex.size() == command.size() || !isAsciiLetter(static_cast<char32_t>(tex[command.size()])));
    };
    return (tex[0] == '{' || is("\\left") || is("\\begin") ? 1 : 0) -
           (tex[0] == '}' || is("\\right") || is("\\end") ? 1 : 0);
}

/// Cuts a formula before its second and later equals signs, and at wide spaces, outside all brackets.
void addFormulaChunks(std::string_view tex, std::vector<Chunk>& chunks) {
    int depth = tex.find("\\\\") == std::string_view::npos ? 0 : 1; // Rows stay together.
    int equals = 0;
    chunks.back().markup += '$';
    for (std::size_t i = 0; i < tex.size(); ++i) {
        const std::string_view rest = tex.substr(i);
        depth += nestingAt(rest);
        const bool wide = depth == 0 && rest.starts_with(wideGlue) && i > 0 && rest.size() > wideGlue.size();
        if (wide || (depth == 0 && (tex[i] == '=' || rest.starts_with("\\approx")) && ++equals > 1)) {
            chunks.back().markup += '$';
            chunks.push_back({"$", wide ? wideGlue : mathGlue});
        }
        if (wide) {
            equals = 0;
            i += wideGlue.size() - 1;
        } else {
            chunks.back().markup += tex[i];
        }
    }
    chunks.back().markup += '$';
}

std::vector<Chunk> chunksOf(std::string_view markup) {
    constexpr std::size_t longestWord = 36; // In bytes; scripts without spaces need somewhere to break.
    std::vector<Chunk> chunks{{"", " "}};
    for (std::size_t i = 0; i < markup.size(); ++i) {
        const std::size_t end = markup[i] == '$' ? closingDollar(markup, i) : std::string_view::npos;
        if (end != std::string_view::npos) {
            addFormulaChunks(markup.substr(i + 1, end - i - 1), chunks);
            i = end;
        } else if (markup[i] == ' ') {
            chunks.push_back({"", " "});
        } else {
            if (chunks.back().markup.size() >= longestWord && (markup[i] & 0xC0) != 0x80 &&
                chunks.back().markup.find('$') == std::string::npos)
                chunks.push_back({"", mathGlue});
            i += markup.substr(i).starts_with("\\$") ? 1 : 0;
            chunks.back().markup += markup[i] == '$' ? std::string("\\$") : std::string(1, markup[i]);
        }
    }
    return chunks;
}

bool continuesChain(const Chunk& chunk) {
    return chunk.markup.starts_with("$=") || chunk.markup.starts_with("$\\approx");
}

void joinOn(std::string& line, const Chunk& chunk) {
    const bool continuesFormula =
        chunk.glue != " " && line.ends_with('$') && !line.ends_with("\\$") && chunk.markup.starts_with('$');
    if (continuesFormula)
        line.pop_back();
    line.append(chunk.glue).append(chunk.markup, continuesFormula ? 1 : 0);
}

} // namespace

std::vector<std::string> unbrokenPieces(std::string_view markup) {
    std::vector<std::string> pieces;
    std::ranges::transform(chunksOf(markup), std::back_inserter(pieces), &Chunk::markup);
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
    const double space = metrics("a a", font).width - 2 * metrics("a", font).width;
    std::string line;
    double used = 0;
    double left = box.left + indent;
    const auto flush = [&] {
        const double share =
            keepsAll ? std::min(1.0, (box.right - left) / std::max(metrics(line, font).width, 1.0)) : 0;
        lines.push_back(keepsAll
                            ? labelAt(metrics, line, {left, y}, {0, 0}, {font.size * share, font.bold}, paint)
                            : fittedLabel(metrics, line, {left, y}, {0, 0}, font, paint, box.right - left));
        y = lines.back().box.bottom + 0.26 * font.size;
    };
    const std::vector<Chunk> chunks = chunksOf(markup.substr(0, keepsAll ? std::string_view::npos : 20'000));
    const auto isFormula = [](const Chunk& chunk) {
        return chunk.markup.starts_with('$') && chunk.markup.ends_with('$');
    };
    const bool hasWords = !std::ranges::all_of(chunks, isFormula);
    for (const Chunk& chunk : chunks) {
        // A formula is set larger among words than alone, so it is measured with a space before it.
        const double width = hasWords && isFormula(chunk) ? metrics(" " + chunk.markup, font).width - space
                                                          : metrics(chunk.markup, font).width;
        // In a = b = c, a middle term that is too wide to show whole is omitted.
        if (!keepsAll && continuesChain(chunk) && &chunk != &chunks.back() &&
            continuesChain(*std::next(&chunk)) && 0.75 * width > box.width() - indent - font.size)
            continue;
        const double mathGap = (chunk.glue == wideGlue ? 1 : 0.3) * font.size;
        const double gap = chunk.glue == " " ? space : mathGap;
        if (!line.empty() && left + used + gap + width <= box.right) {
            joinOn(line, chunk);
            used += gap + width;
            continue;
        }
        if (!line.empty())
            flush();
        line = chunk.markup;
        used = width;
        left = box.left + indent + (continuesChain(chunk) ? 0.8 * font.size : 0);
    }
    flush();
}

std::vector<Label> TextColumn::labels() const {
    std::vector<Label> fitting;
    std::ranges::copy_if(lines, std::back_inserter(fitting),
                         [&](const Label& line) { return line.box.bottom <= box.bottom + 1; });
    return fitting;
}

Panel captionPanel(const std::vector<Paragraph>& paragraphs, const Box& box, const TextMetrics& metrics) {
    for (int percent = 100;; percent -= 8) {
        TextColumn column(box, metrics);
        for (const auto& [markup, font, paint] : paragraphs)
            column.write(markup, {std::round(font.size * percent / 50) / 2, font.bold}, paint);
        const double spare = box.bottom + 3 - column.bottom(); // The last line's leading may hang over.
        if (spare < 0 && percent > 65)
            continue;
        Panel panel{.map = {{}, box}, .labels = column.labels()};
        const double shift = panel.labels.empty()
                                 ? 0
                                 : std::round(std::max(box.bottom - panel.labels.back().box.bottom, 0.0) / 2);
        for (Label& label : panel.labels) {
            label = moved(label, {0, shift});
        }
        return panel;
    }
}

} // namespace rootlens
