#include "core/formulas/printer.h"
#include "core/formulas/reader/grammar.h"
#include "core/formulas/reader/refusals.h"
#include "core/numerics/floats.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>
#include <charconv>
#include <numbers>
#include <utility>

namespace rootlens {
namespace {

std::string_view closingBracketFor(std::string_view opening) {
    constexpr std::array<std::string_view, 12> pairs{"(", ")", "[", "]", "{", "}",
                                                     "⌊", "⌋", "⌈", "⌉", "|", "|"};
    return *std::next(std::ranges::find(pairs, opening));
}

/// `between` holds the tokens from the first equals sign to the second.
[[noreturn]] void refuseSecondEquals(std::span<const Token> between, Span place) {
    if (std::ranges::any_of(between.subspan(1), [](const Token& token) {
            return token.startsLine || token.afterWideSpace || token.is(Token::Kind::Keyword, "and");
        }))
        refuseSystem(place);
    throw Unreadable(tr("An equation can have only one “=”. Remove this one."), place);
}

} // namespace

Parsed parse(const Tokens& tokens, const Dialect& dialect) {
    return Grammar(tokens, dialect).whole();
}

Parsed parse(const Tokens& tokens, const Dialect& dialect, Scope& scope) {
    return Grammar(tokens, dialect, scope).whole();
}

Tree parseCondition(const Tokens& tokens, const Dialect& dialect, Scope& scope) {
    return Grammar(tokens, dialect, scope).wholeCondition();
}

Tree Grammar::wholeCondition() {
    const NodeIndex result = condition();
    if (peek().kind != Token::Kind::End)
        unexpected();
    refuseIfOversized();
    return tree.subtree(result);
}

Parsed Grammar::whole() {
    NodeIndex result = expression();
    const auto isZero = [&](NodeIndex side) {
        return tree[side].kind == Node::Kind::Number && tree[side].value == 0;
    };
    if (takeSymbol("=") || takeSymbol("==")) {
        const std::size_t rightSide = at;
        const NodeIndex right = expression();
        if (peek().isSymbol("=") || peek().isSymbol("=="))
            refuseSecondEquals(std::span(tokens).subspan(rightSide, at - rightSide), peek().span);
        const bool isIteration = dialect.iteration && tree[result].kind == Node::Kind::Variable;
        if (dialect.iteration && !isIteration)
            note(tr("This equation is not of the form %1 = g(%1), so g is taken to be the left side minus "
                    "the right side. Rearrange the equation into that form first.",
                    dialect.variable));
        if (isIteration)
            result = right;
        else if (!isZero(right))
            result = isZero(result) ? right : tree.combine(Node::Kind::Subtract, result, right);
    }
    if (peek().kind != Token::Kind::End)
        unexpected();
    if (isCondition(result))
        throw Unreadable(
            tr("This is a condition, not a function. Write an equation, or if(condition, a, b)."),
            tree[result].span);
    refuseIfOversized();
    return {tree.subtree(result), std::move(notes)};
}

const Token& Grammar::peek(std::size_t ahead) const {
    return tokens[std::min(at + ahead, tokens.size() - 1)];
}

const Token& Grammar::advance() {
    const Token& token = peek();
    at = std::min(at + 1, tokens.size() - 1);
    return token;
}

bool Grammar::take(Token::Kind kind, std::string_view text) {
    const bool matches = peek().is(kind, text);
    if (matches)
        advance();
    return matches;
}

void Grammar::close(const Token& opening) {
    const std::string_view partner = closingBracketFor(opening.text);
    if (take(Token::Kind::Closing, partner) || takeSymbol(partner))
        return;
    if (peek().kind == Token::Kind::End)
        throw Unreadable(tr("This “%1” is never closed. Add a “%2”.", opening.text, partner), opening.span);
    if (peek().kind == Token::Kind::Closing)
        throw Unreadable(tr("“%1” must be closed by “%2”, not by “%3”.", opening.text, partner, peek().text),
                         peek().span);
    unexpected();
}

void Grammar::note(const std::string& text) {
    if (std::ranges::find(notes, text) == notes.end())
        notes.push_back(text);
}

void Grammar::unexpected() const {
    const Token& token = peek();
    if (token.kind == Token::Kind::End) {
        const Token& last = tokens[at > 0 ? at - 1 : 0];
        throw Unreadable(
            tr("The formula is incomplete after “%1”. Finish the formula, or remove the “%1”.", last.text),
            last.span);
    }
    if (token.isSymbol("∞"))
        throw Unreadable(
            tr("A formula cannot contain infinity. Numbers and the limits of sums must be finite."),
            token.span);
    if (token.isSymbol(",") && at > 0 && tokens[at - 1].kind == Token::Kind::Number &&
        peek(1).kind == Token::Kind::Number && std::ranges::count(tokens, "=", &Token::text) < 2)
        throw Unreadable(tr("This comma stands between two numbers. For a decimal, write 1.5."), token.span);
    const bool isInCases = std::ranges::count(tokens, "\\begin", &Token::text) > 0;
    if (token.isSymbol(",") || token.isSymbol(";") || token.isSymbol("\\\\") ||
        (token.isSymbol("=") && isInCases))
        refuseSystem(token.span);
    if (token.isSymbol("'"))
        throw Unreadable(tr("A prime (') must follow a function that you have defined, as in f'(x) = 0 where "
                            "f(x) = x^3 - x."),
                         token.span);
    const bool expectsValue =
        at == 0 || tokens[at - 1].kind == Token::Kind::Symbol || tokens[at - 1].kind == Token::Kind::Opening;
    if (expectsValue)
        throw Unreadable(tr("A number, a letter or a bracket must come before this “%1”.", token.text),
                         token.span);
    if (token.kind == Token::Kind::Closing)
        throw Unreadable(
            tr("This “%1” has no matching opening bracket. Remove it, or add the opening bracket.",
               token.text),
            token.span);
    throw Unreadable(tr("“%1” does not belong here. Remove it.", token.text), token.span);
}

void Grammar::descend() {
    if (++depth + outerDepth > deepestNesting)
        throw Unreadable(tr("The formula is nested too deeply. The limit is %1 levels.", deepestNesting),
                         peek().span);
}

NodeIndex Grammar::nested(Rule rule) {
    descend();
    const NodeIndex result = (this->*rule)();
    --depth;
    return result;
}

std::string Grammar::shown(NodeIndex node) const {
    const Span span = tree[node].span;
    return span.end - span.begin > 30 || scope.partsMade > maxParts
               ? "…"
               : abridged(canonicalText(tree.subtree(node)), 80);
}

NodeIndex Grammar::sum() {
    NodeIndex left = product();
    while (peek().isSymbol("+") || peek().isSymbol("-")) {
        const Node::Kind kind = advance().text == "+" ? Node::Kind::Add : Node::Kind::Subtract;
        left = tree.combine(kind, left, product());
    }
    return left;
}

NodeIndex Grammar::product() {
    NodeIndex left = signedPower();
    for (bool afterSlash = false;;) {
        if (peek().isSymbol("*") || peek().isSymbol("/")) {
            afterSlash = advance().text == "/";
            left = tree.combine(afterSlash ? Node::Kind::Divide : Node::Kind::Multiply, left, signedPower());
        } else if (take(Token::Kind::Function, "mod")) {
            left = tree.call("mod", {left, signedPower()});
        } else if (startsFactor()) {
            const Node before = tree[left];
            left = impliedProduct(left, &Grammar::power);
            if (!std::exchange(afterSlash, false) || before.kind != Node::Kind::Divide)
                continue;
            const auto shownAsFactor = [&](NodeIndex node) {
                const std::string text = shown(node);
                const bool isSum =
                    tree[node].kind == Node::Kind::Add || tree[node].kind == Node::Kind::Subtract;
                return isSum && text != "…" ? "(" + text + ")" : text;
            };
            const std::string factor = shownAsFactor(tree[left].children[1]);
            const std::string divisor = shownAsFactor(before.children[1]);
            note(factor == "…" || divisor == "…"
                     ? tr("“/” divides only by the next factor. To divide by several factors, put brackets "
                          "around them.")
                     : tr("%1 is not part of the denominator. To include it, write /(%2*%1).", factor,
                          divisor));
        } else {
            return left;
        }
    }
}

bool Grammar::startsFactor() const {
    const Token& token = peek();
    switch (token.kind) {
    case Token::Kind::Function: return token.text != "mod" && token.text != "if";
    case Token::Kind::Keyword:
        return listsWord("√ ∛ ∜ \\sqrt \\frac \\binom \\begin sum prod npv", token.text);
    case Token::Kind::Symbol: { // After a condition, "||" means "or".
        const bool meansOr = peek(1).isSymbol("|") &&
                             std::any_of(tokens.begin(), tokens.begin() + static_cast<std::ptrdiff_t>(at),
                                         [](const Token& earlier) {
                                             return earlier.kind == Token::Kind::Symbol &&
                                                    listsWord("< <= > >= == !=", earlier.text);
                                         });
        return token.text == "|" && openBars == 0 && !meansOr;
    }
    case Token::Kind::Closing:
    case Token::Kind::End: return false;
    default: return true;
    }
}

NodeIndex Grammar::impliedProduct(NodeIndex left, Rule factor) {
    const Token& before = tokens[at - 1];
    const Token& token = peek();
    const Span both{before.span.begin, token.span.end};
    if (token.kind == Token::Kind::Number) {
        if (before.kind == Token::Kind::Number && digitsTaken == 0)
            throw Unreadable(tr("There is no operator between these two numbers. Join them into one number, "
                                "or add an operator."),
                             both);
        if (before.text != "}" && digitsTaken == 0)
            throw Unreadable(tr("A “^” may be missing here. Write %1^%2 for a power, or %1*%2 for a product.",
                                before.text, token.text),
                             both);
    }
    if (before.kind == Token::Kind::Number && token.is(Token::Kind::Opening, "{") &&
        token.span == peek(4).span)
        throw Unreadable(tr("A number followed by a fraction could mean a sum or a product. Write + or * "
                            "before the fraction."),
                         both);
    return tree.combine(Node::Kind::Multiply, left, (this->*factor)());
}

std::size_t Grammar::readSigns() {
    std::size_t minuses = 0;
    while (peek().isSymbol("-") || peek().isSymbol("+"))
        minuses += advance().text == "-" ? 1 : 0;
    return minuses;
}

NodeIndex Grammar::signedPower() {
    std::size_t minuses = readSigns();
    NodeIndex result = power();
    if (minuses > 0 && dialect.spreadsheet && tree[result].kind == Node::Kind::Power)
        note(tr("-a^b is read as -(a^b), but a spreadsheet reads it as (-a)^b. If you mean (-a)^b, add the "
                "brackets."));
    for (; minuses > 0; --minuses)
        result = tree.negate(result);
    return result;
}

NodeIndex Grammar::postfixed() {
    NodeIndex base = primary();
    while (peek().isSymbol("!") || peek().isSymbol("°")) {
        if (peek().isSymbol("!") && peek(1).isSymbol("!"))
            throw Unreadable(
                tr("The double factorial is not supported. For the factorial of a factorial, write (n!)!."),
                peek().span);
        base = tree.call(advance().text == "!" ? "factorial" : "radians", {base});
    }
    return base;
}

NodeIndex Grammar::powersFromLeft(NodeIndex base) {
    for (bool isFirst = true; takeSymbol("^"); isFirst = false) {
        if (!isFirst)
            note(tr("a^b^c is read as (a^b)^c, as in a spreadsheet or MATLAB. For the other meaning, write "
                    "a^(b^c)."));
        std::size_t minuses = readSigns();
        NodeIndex raised = postfixed();
        for (; minuses > 0; --minuses)
            raised = tree.negate(raised);
        base = raise(base, raised, tokens[at - 1].kind != Token::Kind::Closing);
    }
    return base;
}

NodeIndex Grammar::power() {
    const NodeIndex base = postfixed();
    if (dialect.powersFromLeft)
        return powersFromLeft(base);
    if (!takeSymbol("^"))
        return base;
    const bool bare = peek().kind != Token::Kind::Opening;
    return raise(base, exponent(), bare);
}

NodeIndex Grammar::raise(NodeIndex base, NodeIndex raised, bool bare) {
    const Token& next = peek();
    // x^2y and 2^3(x+1) are unambiguous, but many who type e^2x mean e^(2x).
    if (bare && next.kind == Token::Kind::Letter && !next.afterSpace && !tree.mentionsVariable(base))
        note(tr("%1 is not part of the exponent. To include it, write %2^(%3*%1).", next.text, shown(base),
                shown(raised)));
    if (bare && next.isSymbol("/") && peek(1).kind == Token::Kind::Number && tree[raised].value == 1)
        note(tr("The exponent ends before the “/”. For a fractional exponent, write %1^(1/%2).", shown(base),
                peek(1).text));
    return tree.combine(Node::Kind::Power, base, raised);
}

NodeIndex Grammar::exponent() {
    // A bracketed exponent counts its own nesting level, unless it continues a chain of powers.
    const bool bracketed =
        peek().kind == Token::Kind::Opening && (at < 2 || tokens[at - 2].kind != Token::Kind::Closing);
    return bracketed ? signedPower() : nested(&Grammar::signedPower);
}

NodeIndex Grammar::primary() {
    const Token& token = peek();
    switch (token.kind) {
    case Token::Kind::Number: return number();
    case Token::Kind::Constant:
    case Token::Kind::Letter: return name();
    case Token::Kind::Function: return nested(&Grammar::call);
    case Token::Kind::Opening: return nested(&Grammar::group);
    default: break;
    }
    if (token.isSymbol("|"))
        return nested(&Grammar::absoluteValue);
    if (listsWord("√ ∛ ∜ \\sqrt", token.text))
        return nested(&Grammar::radical);
    if (listsWord("\\frac \\binom", token.text))
        return nested(&Grammar::latexPair);
    if (token.text == "\\begin")
        return nested(&Grammar::latexCases);
    if (listsWord("sum prod", token.text))
        return nested(&Grammar::series);
    if (token.text == "npv")
        return nested(&Grammar::presentValue);
    if (listsWord("true false", token.text) && depth > 0)
        return tree.number(advance().text == "true" ? 1 : 0, token.span);
    if (token.text == "piecewise")
        return nested(&Grammar::piecewiseCall);
    if (listsWord("and or", token.text) && peek(1).kind == Token::Kind::Opening)
        return nested(&Grammar::connectiveCall);
    unexpected();
}

NodeIndex Grammar::number() {
    Token token = advance();
    token.text.erase(0, std::exchange(digitsTaken, 0));
    double value = 0;
    if (std::from_chars(token.text.data(), token.text.data() + token.text.size(), value).ec != std::errc())
        throw Unreadable(tr("%1 is too large or too small. The magnitude of a nonzero number must be between "
                            "about 1e-323 and 1e308.",
                            abridged(token.text, 20)),
                         token.span);
    return tree.add({.value = value, .span = token.span, .digits = token.text});
}

NodeIndex Grammar::name() {
    const Token& token = advance();
    if (token.kind == Token::Kind::Constant) {
        if (peek().is(Token::Kind::Opening, "(") && peek(1).is(Token::Kind::Closing, ")"))
            at += 2; // A spreadsheet's PI().
        double value = notANumber;
        if (token.text == "pi")
            value = std::numbers::pi;
        else if (token.text == "e")
            value = std::numbers::e;
        return tree.add(
            {.kind = Node::Kind::Constant, .value = value, .name = token.text, .span = token.span});
    }
    if (std::ranges::count(bound, token.text) > 0)
        return letter(token.text, token.span);
    if (const auto meaning = scope.meanings.find(token.text); meaning != scope.meanings.end())
        return defined(token, meaning->second);
    if (scope.foldsCase && !scope.known.knows(token.text) &&
        lowerCase(token.text) == lowerCase(dialect.variable))
        return letter(dialect.variable, token.span);
    const bool looksCalled = token.text != dialect.variable && peek().is(Token::Kind::Opening, "(") &&
                             peek(1).text == dialect.variable && peek(2).kind == Token::Kind::Closing;
    if (looksCalled && listsWord("f g h y", token.text))
        throw Unreadable(tr("%1(%2) is not defined. Replace it with its formula, or add “where %1(%2) = …”.",
                            token.text, dialect.variable),
                         token.span);
    if (looksCalled && at == 1 && peek(3).isSymbol("=") && scope.known.knows(token.text))
        note(tr("%1 has a value, so %1(%2) is read as %1 times %2.", token.text, dialect.variable));
    return letter(token.text, token.span);
}

NodeIndex Grammar::letter(const std::string& spelling, Span span) {
    return tree.add({.kind = spelling == dialect.variable ? Node::Kind::Variable : Node::Kind::Parameter,
                     .name = spelling,
                     .span = span});
}

NodeIndex Grammar::group() {
    const Token& opening = advance();
    const int outerBars = std::exchange(openBars, 0);
    NodeIndex inside = expression();
    if (takeKeyword("\\over"))
        inside = tree.combine(Node::Kind::Divide, inside, expression());
    if (opening.text == "{" && peek().isSymbol(":"))
        inside = bracedPieces(inside);
    close(opening);
    openBars = outerBars;
    if (opening.text == "|")
        return tree.call("abs", {inside});
    if (opening.text == "⌊" || opening.text == "⌈")
        return tree.call(opening.text == "⌊" ? "floor" : "ceil", {inside});
    return inside;
}

NodeIndex Grammar::absoluteValue() {
    const Token& opening = advance();
    ++openBars;
    const NodeIndex inside = sum();
    --openBars;
    close(opening);
    return tree.call("abs", {inside});
}

} // namespace rootlens
