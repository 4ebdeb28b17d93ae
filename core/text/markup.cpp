#include "core/text/markup.h"

#include "core/text/strings.h"

#include <utility>

namespace rootlens {
namespace {

using MathKind = MathNode::Kind;

MathNode symbolNode(char32_t c) {
    const auto among = [c](std::u32string_view set) { return set.find(c) != std::u32string_view::npos; };
    if (c == '-')
        c = U'−';
    if (c == '\'')
        c = U'′';
    SymbolClass kind = SymbolClass::Upright;
    if (isAsciiLetter(c))
        kind = SymbolClass::Letter;
    else if (among(U"+-−*"))
        kind = SymbolClass::Operator;
    else if (among(U"=<>"))
        kind = SymbolClass::Relation;
    else if (among(U",;"))
        kind = SymbolClass::Punctuation;
    else if (among(U"([{"))
        kind = SymbolClass::Opening;
    else if (among(U")]}"))
        kind = SymbolClass::Closing;
    else if (const auto known = symbolFor(c))
        kind = known->kind;
    return {.kind = MathKind::Symbol, .text = {c}, .symbolClass = kind};
}

class MathReader {
public:
    explicit MathReader(std::u32string_view source) : text(source) {}

    MathNode whole() {
        MathNode result = row(U'\0');
        while (at < text.size()) { // A \right without its \left.
            at += closer.size();
            result.children.push_back(row(U'\0'));
        }
        return result;
    }

private:
    static constexpr int deepest = 40;
    static constexpr std::u32string_view closer = U"\\right";
    std::u32string_view text;
    std::size_t at = 0;
    int depth = 0;

    char32_t peek() {
        while (at < text.size() && text[at] <= ' ')
            ++at;
        return at < text.size() ? text[at] : U'\0';
    }

    bool take(char32_t wanted) {
        const bool there = peek() == wanted && at < text.size();
        at += there ? 1 : 0;
        return there;
    }

    [[nodiscard]] bool atCloser() const {
        const std::size_t end = at + closer.size();
        return text.substr(at).starts_with(closer) && (end >= text.size() || !isAsciiLetter(text[end]));
    }

    MathNode row(char32_t end) {
        MathNode result;
        while (peek() != U'\0' && !atCloser() && !take(end))
            result.children.push_back(withScripts(peek() == '^' || peek() == '_' ? MathNode{} : atom()));
        return result;
    }

    MathNode withScripts(MathNode base) {
        if (peek() != '^' && peek() != '_')
            return base;
        MathNode result{.kind = MathKind::Scripts};
        result.children.resize(3);
        result.children[0] = std::move(base);
        while (peek() == '^' || peek() == '_') {
            MathNode& script = result.children[text[at++] == '_' ? 1 : 2];
            script.children.push_back(atom());
        }
        return result;
    }

    MathNode atom() {
        if (peek() == U'\0')
            return {};
        const char32_t c = text[at++];
        if ((c != '{' && c != '\\') || depth >= deepest)
            return symbolNode(c);
        ++depth;
        MathNode result = c == '{' ? row('}') : command();
        --depth;
        return result;
    }

    std::u32string words() {
        std::u32string result;
        if (take('{'))
            for (; at < text.size() && text[at++] != '}';)
                result += text[at - 1];
        return result;
    }

    char32_t bracket() {
        const MathNode node = atom();
        return node.kind == MathKind::Symbol ? node.text.front() : U'.';
    }

    MathNode fenced() {
        const char32_t left = bracket();
        MathNode result{.kind = MathKind::Fenced};
        result.children.push_back(row(U'\0'));
        at += atCloser() ? closer.size() : 0;
        result.text = {left, bracket()};
        return result;
    }

    MathNode escapedCharacter() {
        const char32_t c = at < text.size() ? text[at++] : U'\\';
        if (c == ',' || c == ';' || c == ':' || c == ' ' || c == '!')
            return {.kind = MathKind::Space, .width = c == '!' ? 0 : (c == ',' ? 0.17 : 0.3)};
        return symbolNode(c);
    }

    MathNode command() {
        std::string name;
        while (at < text.size() && isAsciiLetter(text[at]))
            name += static_cast<char>(text[at++]);
        if (name.empty())
            return escapedCharacter();
        if (const auto symbol = symbolNamed(name))
            return symbolNode(symbol->character);
        if (listsWord("frac dfrac tfrac", name))
            return {.kind = MathKind::Fraction, .children = {atom(), atom()}};
        if (name == "sqrt") {
            MathNode index = take('[') ? row(']') : MathNode{};
            return {.kind = MathKind::Radical, .children = {atom(), std::move(index)}};
        }
        if (name == "left")
            return fenced();
        if (listsWord("quad qquad", name))
            return {.kind = MathKind::Space, .width = name == "quad" ? 1.0 : 2.0};
        if (listsWord("text mathrm textrm", name))
            return {.kind = MathKind::Text, .text = words()};
        if (name == "operatorname")
            return {.kind = MathKind::Name, .text = words()};
        if (listsWord(
                "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth ln log lg exp min max lim",
                name))
            return {.kind = MathKind::Name, .text = decodeUtf8(name)};
        return {.kind = MathKind::Text, .text = decodeUtf8("\\" + name)};
    }
};

} // namespace

std::size_t closingDollar(std::string_view markup, std::size_t open) {
    for (std::size_t i = open + 1; i < markup.size(); ++i) {
        if (markup[i] == '\\') {
            ++i;
        } else if (markup[i] == '$') {
            const bool price = i + 1 < markup.size() && isAsciiDigit(static_cast<char32_t>(markup[i + 1]));
            return price || i == open + 1 ? std::string_view::npos : i;
        }
    }
    return std::string_view::npos;
}

Passage readMarkup(std::string_view markup) {
    Passage passage;
    std::string words;
    const auto flush = [&] {
        if (!words.empty())
            passage.emplace_back(std::exchange(words, {}));
    };
    for (std::size_t i = 0; i < markup.size(); ++i) {
        if (markup.substr(i).starts_with("\\$")) {
            words += markup[++i];
            continue;
        }
        const std::size_t end = markup[i] == '$' ? closingDollar(markup, i) : std::string_view::npos;
        if (end == std::string_view::npos) {
            words += markup[i];
            continue;
        }
        flush();
        passage.emplace_back(MathReader(decodeUtf8(markup.substr(i + 1, end - i - 1))).whole());
        i = end;
    }
    flush();
    return passage;
}

std::string math(std::string_view tex) {
    return "$" + std::string(tex) + "$";
}

std::string literal(std::string_view text) {
    return join(split(text, '$'), "\\$");
}

bool isSign(const MathNode& row, std::size_t index) {
    if (!row.children[index].is(SymbolClass::Operator))
        return false;
    if (index == 0)
        return true;
    const MathNode& before = row.children[index - 1];
    return before.is(SymbolClass::Operator) || before.is(SymbolClass::Relation) ||
           before.is(SymbolClass::Opening) || before.is(SymbolClass::Punctuation) ||
           (before.kind == MathKind::Space && before.width >= 1);
}

} // namespace rootlens
