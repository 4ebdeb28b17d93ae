#include "core/formulas/reader/vocabulary.h"

#include "core/formulas/printer.h"
#include "core/formulas/reader/lexer.h"
#include "core/text/strings.h"
#include "core/text/symbols.h"

#include <algorithm>

namespace rootlens {

namespace {

bool continuesName(const Token& token) {
    return token.kind == Token::Kind::Word || token.isWholeNumber();
}

std::string normalised(std::string name) {
    if (const std::size_t mark = name.find('_');
        mark != std::string::npos && isAsciiDigit(static_cast<char32_t>(name[mark + 1])))
        name.erase(mark, 1);
    const std::string stem = stemOf(name);
    if (const auto greek = symbolNamed(stem); greek && isGreekLetter(greek->character))
        name.replace(0, stem.size(), encodeUtf8(greek->character));
    return name;
}

} // namespace

std::vector<TypedName> namesFrom(const std::string& stem, const Tokens& tokens, std::size_t next) {
    std::vector<TypedName> names{{stem, next}};
    for (std::string text = stem; text.size() < longestOwnName;) {
        if (continuesName(tokens[next]) && (!tokens[next].afterSpace || text == "Δ")) {
            text += tokens[next++].text;
        } else if (tokens[next].isSymbol("_") && continuesName(tokens[next + 1])) {
            text += "_" + tokens[next + 1].text;
            next += 2;
        } else if (tokens[next].isSymbol("_") && tokens[next + 1].is(Token::Kind::Opening, "{") &&
                   continuesName(tokens[next + 2])) {
            text += '_';
            for (next += 2; continuesName(tokens[next]); ++next)
                text += tokens[next].text;
            if (!tokens[next++].is(Token::Kind::Closing, "}"))
                break;
        } else {
            break;
        }
        names.push_back({text, next});
    }
    return names;
}

std::optional<TypedName> nameAt(const Tokens& tokens, std::size_t at) {
    if (tokens[at].kind != Token::Kind::Word || tokens[at].text.size() > longestOwnName)
        return std::nullopt;
    return namesFrom(tokens[at].text, tokens, at + 1).back();
}

std::optional<std::string> nameIn(std::string_view text) {
    try {
        const Tokens tokens = tokenize(decodeUtf8(text.substr(0, 4 * longestOwnName)));
        const auto name = nameAt(tokens, 0);
        return name && name->end + 1 == tokens.size() ? std::optional(name->text) : std::nullopt;
    } catch (const Unreadable&) {
        return std::nullopt;
    }
}

void Vocabulary::add(const std::string& name) {
    names.try_emplace(normalised(name), name);
    // Allow at least ten characters, because a Greek letter may be typed as its name.
    longestName = std::clamp(std::max(name.size(), longestName), std::size_t{10}, longestOwnName);
}

std::optional<std::string> Vocabulary::find(const std::string& typed) const {
    const auto found = names.empty() ? names.end() : names.find(normalised(typed));
    return found == names.end() ? std::nullopt : std::optional(found->second);
}

} // namespace rootlens
