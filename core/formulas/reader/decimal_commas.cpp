#include "core/formulas/reader/lexer.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

enum class CommaRole { Decimal, Separator, Unclear };

bool separatedBySemicolons(const Tokens& tokens, std::size_t opening) {
    int depth = 0;
    for (std::size_t i = opening + 1; i < tokens.size() && depth >= 0; ++i) {
        if (depth == 0 && tokens[i].isSymbol(";"))
            return true;
        depth += tokens[i].kind == Token::Kind::Opening ? 1 : 0;
        depth -= tokens[i].kind == Token::Kind::Closing ? 1 : 0;
    }
    return false;
}

CommaRole roleInside(const Tokens& tokens, std::size_t opening, bool inList) {
    if (separatedBySemicolons(tokens, opening))
        return CommaRole::Decimal;
    const Token before = opening > 0 ? tokens[opening - 1] : Token{};
    if (before.kind == Token::Kind::Function && before.text == "log")
        return CommaRole::Unclear;
    if (before.kind == Token::Kind::Letter && before.takesList)
        return CommaRole::Separator;
    const Function* function = before.kind == Token::Kind::Function ? findFunction(before.text) : nullptr;
    bool opensList = false;
    if (function != nullptr)
        opensList = function->arity() > 1 || function->needsBrackets;
    else if (before.kind == Token::Kind::Keyword)
        opensList = listsWord("and or piecewise sum prod npv", before.text);
    else
        opensList = inList && before.kind != Token::Kind::Number && !before.isSymbol("^");
    return opensList ? CommaRole::Separator : CommaRole::Decimal;
}

bool holdsColon(const Tokens& tokens, std::size_t opening) {
    for (std::size_t i = opening + 1; i < tokens.size() && tokens[i].text != "}" && tokens[i].text != "?";
         ++i)
        if (tokens[i].isSymbol(":"))
            return true;
    return false;
}

bool isGroupOfThree(const Token& digits) {
    return std::min(digits.text.find_first_of(".e"), digits.text.size()) == 3;
}

Token joined(const Token& whole, const Token& fraction, CommaRole role) {
    const Span span{whole.span.begin, fraction.span.end};
    if (role == CommaRole::Unclear)
        throw Unreadable(tr("This comma could be a decimal comma, or could separate the logarithm's argument "
                            "and base. Write %1.%2 for a decimal, or put a space after the comma.",
                            whole.text, fraction.text),
                         span);
    if (whole.text.size() <= 3 && whole.text.front() != '0' && isGroupOfThree(fraction))
        throw Unreadable(
            tr("The comma in “%1,%2” could be a thousands separator or a decimal comma. Write %1%2 or %1.%2.",
               whole.text, fraction.text),
            span);
    if (!whole.isWholeNumber() || fraction.text.find('.') != std::string::npos)
        throw Unreadable(tr("This number has too many separators. Write it with at most one decimal point "
                            "and no thousands separators."),
                         span);
    return {Token::Kind::Number, whole.text + "." + fraction.text, span, whole.afterSpace};
}

/// For each token, its role if it is a comma between digits, and otherwise Separator.
std::vector<CommaRole> commaRoles(const Tokens& tokens) {
    std::vector<CommaRole> result;
    std::vector roles{CommaRole::Decimal};
    bool inList = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        inList = inList || token.is(Token::Kind::Keyword, "piecewise") ||
                 (token.kind == Token::Kind::Keyword && listsWord("sum prod", token.text) &&
                  tokens[i + 1].kind == Token::Kind::Opening);
        if (token.kind == Token::Kind::Opening)
            roles.push_back(token.text == "{" && holdsColon(tokens, i) ? CommaRole::Separator
                                                                       : roleInside(tokens, i, inList));
        if (token.kind == Token::Kind::Closing && roles.size() > 1)
            roles.pop_back();
        const bool betweenDigits = token.isSymbol(",") && !token.afterSpace && i > 0 &&
                                   tokens[i - 1].kind == Token::Kind::Number &&
                                   tokens[i + 1].kind == Token::Kind::Number && !tokens[i + 1].afterSpace;
        result.push_back(betweenDigits ? roles.back() : CommaRole::Separator);
    }
    return result;
}

template <typename Join>
void joinAtCommas(Tokens& tokens, Join join) {
    const std::vector<CommaRole> roles = commaRoles(tokens);
    Tokens result;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (const CommaRole role = roles[i]; role != CommaRole::Separator) {
            result.back() = join(result.back(), tokens[i - 1], tokens[i + 1], role);
            ++i;
        } else {
            result.push_back(tokens[i]);
        }
    }
    tokens = std::move(result);
}

bool mayPrecedeGroup(const Token& digits) {
    return digits.text.size() <= 3 && digits.isWholeNumber();
}

} // namespace

void joinDecimalCommas(Tokens& tokens) {
    joinAtCommas(tokens, [](const Token& whole, const Token& /*last*/, const Token& fraction,
                            CommaRole role) { return joined(whole, fraction, role); });
}

bool showsThousands(const Tokens& tokens) {
    const std::vector<CommaRole> roles = commaRoles(tokens);
    for (std::size_t i = 0; i < tokens.size(); ++i)
        if (roles[i] == CommaRole::Decimal && mayPrecedeGroup(tokens[i - 1]) &&
            isGroupOfThree(tokens[i + 1]) &&
            (roles[i + 2] == CommaRole::Decimal || tokens[i + 1].text.find('.') != std::string::npos))
            return true;
    return false;
}

void joinThousands(Tokens& tokens) {
    joinAtCommas(tokens, [](Token whole, const Token& last, const Token& group, CommaRole role) {
        whole.span.end = group.span.end;
        if (role == CommaRole::Unclear || !mayPrecedeGroup(last) || !isGroupOfThree(group) ||
            whole.text.front() == '0')
            throw Unreadable(tr("Commas are thousands separators in this formula, so each must be followed "
                                "by three digits. For a decimal, use a point."),
                             whole.span);
        whole.text += group.text;
        return whole;
    });
}

} // namespace rootlens
