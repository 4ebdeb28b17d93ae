#include "core/text/notes.h"

#include "core/text/markup.h"
#include "core/text/markup_output.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

namespace rootlens {

namespace {

constexpr auto notFound = std::string_view::npos;

std::string onOneLine(std::string_view tex) {
    std::string line(tex);
    std::ranges::replace_if(
        line, [](char c) { return c == '\n' || c == '\r' || c == '$'; }, ' ');
    return line + " ";
}

class NotesReader {
public:
    explicit NotesReader(std::string_view notes) : text(notes) {}

    std::vector<NoteBlock> read() {
        while (at < text.size()) {
            if (at == 0 || text[at - 1] == '\n')
                takeMarker();
            if (at < text.size() && !takeDisplay() && !takeInline() && !takeBold())
                takeCharacter();
        }
        endBlock();
        while (!blocks.empty() && blocks.back().kind == NoteBlock::Kind::Gap)
            blocks.pop_back();
        return std::move(blocks);
    }

private:
    std::string_view text;
    std::size_t lastClosingBracket = text.rfind("\\)") + 1;
    std::size_t at = 0;
    std::vector<NoteBlock> blocks;
    NoteBlock current;
    std::string boldWord;
    /// Closing delimiters known to be absent from the rest of the text, so that no search is repeated.
    std::set<std::string> missingClosers;
    std::optional<std::string_view> boldCloser;

    [[nodiscard]] std::string_view rest() const { return text.substr(at); }
    [[nodiscard]] std::string_view restOfLine() const { return rest().substr(0, rest().find('\n')); }

    /// Each bold word is a separate formula, so that a line can break between any two words.
    void endWord() {
        if (!boldWord.empty())
            current.markup += "$\\textbf{" + std::exchange(boldWord, {}) + "}$";
    }

    void endBlock() {
        endWord();
        current.markup = trimmed(current.markup);
        if (!current.markup.empty())
            blocks.push_back(current);
        current = {};
    }

    void takeMarker() {
        const std::string_view line = restOfLine();
        const std::size_t indent = std::min(line.find_first_not_of(" \t\r"), line.size());
        const std::size_t digits =
            std::min(line.find_first_not_of("0123456789", indent), line.size()) - indent;
        const std::string_view after = line.substr(indent + digits);
        if (indent == line.size() && !blocks.empty() && blocks.back().kind != NoteBlock::Kind::Gap)
            blocks.push_back({NoteBlock::Kind::Gap});
        if (digits == 0 ? !after.starts_with("- ") && !after.starts_with("* ")
                        : digits > 2 || (!after.starts_with(". ") && !after.starts_with(") ")))
            return;
        current.depth = indent < 2 ? 1 : 2;
        const std::string_view bullet = indent < 2 ? "•" : "–";
        current.marker = digits > 0 ? line.substr(indent, digits + 1) : bullet;
        at += indent + digits + 2;
    }

    bool takeDisplay() {
        std::size_t skipped = 2;
        std::string closer;
        if (rest().starts_with("$$"))
            closer = "$$";
        else if (rest().starts_with("\\["))
            closer = "\\]";
        if (const std::size_t end =
                rest().starts_with("\\begin{") ? rest().substr(0, 24).find('}') : notFound;
            end != notFound) {
            closer = "\\end" + std::string(rest().substr(6, end - 5));
            skipped = 0;
        }
        const std::size_t end =
            closer.empty() || missingClosers.contains(closer) ? notFound : rest().find(closer, 2);
        if (end == notFound) {
            missingClosers.insert(closer);
            return false;
        }
        endBlock();
        if (end > 2)
            blocks.push_back({NoteBlock::Kind::Display,
                              math("\\displaystyle " +
                                   onOneLine(rest().substr(
                                       skipped, end - skipped + (skipped == 0 ? closer.size() : 0))))});
        at += end + closer.size();
        return true;
    }

    bool takeInline() {
        const bool bracketed = rest().starts_with("\\(") && at < lastClosingBracket;
        if (!bracketed && text[at] != '$')
            return false;
        const std::string_view line = restOfLine();
        const std::size_t end = bracketed ? line.find("\\)") : closingDollar(line, 0);
        const std::size_t mark = bracketed ? 2 : 1;
        // In "$500 at a rate of $r$", the first dollar sign is a currency symbol.
        if (end == notFound || (!bracketed && isAsciiDigit(static_cast<char32_t>(line[1])) &&
                                line[end - 1] == ' ' && line.find('\\') > end))
            return false;
        endWord();
        const std::string tex = onOneLine(line.substr(mark, end - mark));
        current.markup += math(boldCloser ? "\\mathbf{" + tex + "}" : tex);
        at += end + mark;
        if (at < text.size() && isAsciiDigit(static_cast<char32_t>(text[at])))
            current.markup += "\u200B"; // Otherwise the closing dollar sign would start a price.
        return true;
    }

    bool takeBold() {
        if (boldCloser && rest().starts_with(*boldCloser)) {
            endWord();
            at += std::exchange(boldCloser, std::nullopt)->size();
            return true;
        }
        // Bold must start a word: the ** of x**2 follows a letter or a bracket.
        const bool startsWord = at == 0 || std::string_view(" \n\t(").find(text[at - 1]) != notFound;
        const std::string_view opener = rest().starts_with("\\textbf{") ? "\\textbf{" : "**";
        if (boldCloser || !rest().starts_with(opener) ||
            (opener == "**" && (!startsWord || rest().starts_with("** "))))
            return false;
        const std::string_view closer = opener == "**" ? "**" : "}";
        if (restOfLine().find(closer, opener.size() + 1) == notFound)
            return false;
        boldCloser = closer;
        at += opener.size();
        return true;
    }

    void takeCharacter() {
        at += rest().starts_with("\\$") ? 1 : 0;
        const char c = text[at++];
        if (c == '\n') {
            boldCloser.reset();
            return endBlock();
        }
        if (boldCloser && std::string_view(" {}$\\").find(c) == notFound) {
            boldWord += c;
            return;
        }
        endWord();
        current.markup += c == '$' ? "\\$" : std::string(1, c);
    }
};

} // namespace

std::vector<NoteBlock> readNotes(std::string_view notes) {
    std::vector<NoteBlock> blocks = NotesReader(notes.substr(0, longestNotes)).read();
    if (notes.size() > longestNotes)
        blocks.push_back(
            {.markup = tr("(These notes are too long. Only the first 20,000 bytes are shown.)")});
    return blocks;
}

std::string plainNotes(std::string_view notes) {
    std::vector<std::string> lines;
    for (const NoteBlock& block : readNotes(notes))
        lines.push_back(block.marker + (block.marker.empty() ? "" : " ") + plainText(block.markup));
    return join(lines, "\n");
}

std::string htmlNotes(std::string_view notes) {
    std::string html;
    for (const NoteBlock& block : readNotes(notes)) {
        if (block.depth > 0)
            html += filled(R"(<p class="item" style="margin-left:%1em"><span>%2</span><span>%3</span></p>)",
                           block.depth, block.marker, htmlText(block.markup));
        else if (block.kind != NoteBlock::Kind::Gap)
            html +=
                filled(block.kind == NoteBlock::Kind::Display ? R"(<p class="display">%1</p>)" : "<p>%1</p>",
                       htmlText(block.markup));
    }
    return html;
}

} // namespace rootlens
