#include "core/formulas/reader/grammar.h"
#include "core/numerics/floats.h"
#include "core/text/translate.h"

#include <algorithm>
#include <numeric>

namespace rootlens {

NodeIndex Grammar::expression() {
    const NodeIndex first = disjunction();
    if (peek().isSymbol("?")) {
        const Span mark = advance().span;
        const NodeIndex yes = nested(&Grammar::expression);
        if (!takeSymbol(":"))
            throw Unreadable(tr("This “?” needs a “:” and a second value, as in x<0 ? -1 : 1."), mark);
        return tree.call("if", {first, yes, nested(&Grammar::expression)});
    }
    if (!take(Token::Kind::Function, "if"))
        return first;
    // Python's "a if c else b", or the handwritten form "a if c, b otherwise".
    const Span span = tokens[at - 1].span;
    std::vector<Piece> pieces{{condition(), first}};
    if (takeKeyword("else")) {
        pieces.push_back({std::nullopt, nested(&Grammar::expression)});
    } else if (depth == 0) {
        while (pieces.back().condition && (takeSymbol(",") || takeSymbol(";"))) {
            const NodeIndex value = sum();
            const bool last =
                takeKeyword("otherwise") || takeKeyword("else") || !take(Token::Kind::Function, "if");
            pieces.push_back({last ? std::nullopt : std::optional(condition()), value});
        }
    }
    return joinPieces(pieces, span);
}

NodeIndex Grammar::disjunction() {
    NodeIndex left = conjunction();
    for (;;) {
        if (isCondition(left) && peek().isSymbol("|") && peek(1).isSymbol("|"))
            at += 2;
        else if (!takeKeyword("or"))
            return left;
        left = tree.call("or", {left, conjunction()});
    }
}

NodeIndex Grammar::conjunction() {
    NodeIndex left = comparison();
    while (takeKeyword("and") || (isCondition(left) && takeSymbol("&")))
        left = tree.call("and", {left, comparison()});
    return left;
}

const Function* Grammar::comparisonAhead() const {
    const bool equals = peek().isSymbol("=") || peek().isSymbol("==");
    // Outside all brackets an equals sign makes an equation, unless it is the == of a ?: conditional.
    const bool choiceFollows =
        equals && std::any_of(tokens.begin() + static_cast<std::ptrdiff_t>(at), tokens.end(),
                              [](const Token& token) { return token.isSymbol("?"); });
    if (peek().kind != Token::Kind::Symbol ||
        (equals && depth == 0 && !(choiceFollows && peek().text == "==")))
        return nullptr;
    const auto table = functionTable();
    const auto found = std::ranges::find(
        table, equals ? std::string_view("==") : std::string_view(peek().text), &Function::symbol);
    return found == table.end() ? nullptr : &*found;
}

NodeIndex Grammar::comparison() {
    NodeIndex left = sum();
    std::optional<NodeIndex> chain;
    while (const Function* relation = comparisonAhead()) {
        advance();
        const NodeIndex right = sum();
        const NodeIndex link = tree.call(relation->name, {left, right});
        chain = chain ? tree.call("and", {*chain, link}) : link; // 0 < x < 1
        left = right;
    }
    return chain.value_or(left);
}

bool Grammar::isCondition(NodeIndex node) const {
    return tree[node].kind == Node::Kind::Call && !tree[node].function->symbol.empty();
}

NodeIndex Grammar::condition() {
    return nested(&Grammar::disjunction);
}

/// A spreadsheet's AND(a, b).
NodeIndex Grammar::connectiveCall() {
    const Token& word = advance();
    const std::vector<NodeIndex> arguments = argumentList();
    NodeIndex result = arguments.front();
    for (std::size_t i = 1; i < arguments.size(); ++i)
        result = tree.call(word.text, {result, arguments[i]});
    return result;
}

/// Reads {x<0: -1, x<1: x, 2}, starting at its first colon.
NodeIndex Grammar::bracedPieces(NodeIndex firstCondition) {
    const Span span = advance().span;
    std::vector<Piece> pieces{{firstCondition, sum()}};
    while (pieces.back().condition && (takeSymbol(",") || takeSymbol(";"))) {
        const NodeIndex first = disjunction();
        pieces.push_back(takeSymbol(":") ? Piece{first, sum()} : Piece{std::nullopt, first});
    }
    return joinPieces(pieces, span);
}

NodeIndex Grammar::latexCases() {
    const Span span = advance().span;
    std::vector<Piece> pieces;
    while (!takeKeyword("\\end")) {
        const NodeIndex value = sum();
        while (takeSymbol(",") || takeSymbol("&") || take(Token::Kind::Function, "if") ||
               takeKeyword("for") || takeKeyword("when")) {
        }
        const bool last = takeKeyword("otherwise") || takeKeyword("else");
        pieces.push_back({last ? std::nullopt : std::optional(disjunction()), value});
        while (takeSymbol(",") || takeSymbol(";") || takeSymbol("*") || takeSymbol("\\\\")) {
        }
    }
    return joinPieces(pieces, span);
}

/// Mathematica's Piecewise[{{a, c}}, b], SymPy's Piecewise((a, c), (b, True)), MATLAB's piecewise(c, a, b).
NodeIndex Grammar::piecewiseCall() {
    const Span span = advance().span;
    if (peek().kind != Token::Kind::Opening)
        unexpected();
    std::vector<Piece> pieces;
    const bool mathematica = peek(1).is(Token::Kind::Opening, "{");
    const bool paired = mathematica || peek(1).is(Token::Kind::Opening, "(");
    if (!paired) {
        const std::vector<NodeIndex> parts = argumentList();
        for (std::size_t i = 0; i < parts.size(); i += 2)
            pieces.push_back(i + 1 < parts.size() ? Piece{parts[i], parts[i + 1]}
                                                  : Piece{std::nullopt, parts[i]});
        return joinPieces(pieces, span);
    }
    const Token& outer = advance();
    const Token& list = mathematica ? advance() : outer;
    do {
        if (peek().kind != Token::Kind::Opening)
            unexpected();
        const Token& pair = advance();
        const NodeIndex value = sum();
        if (!takeSymbol(","))
            unexpected();
        pieces.push_back({takeKeyword("true") ? std::nullopt : std::optional(disjunction()), value});
        close(pair);
    } while (takeSymbol(","));
    close(list);
    if (mathematica) {
        pieces.push_back({std::nullopt, takeSymbol(",") ? sum() : tree.number(0, span)});
        close(outer);
    }
    return joinPieces(pieces, span);
}

NodeIndex Grammar::joinPieces(const std::vector<Piece>& pieces, Span span) {
    const NodeIndex result =
        tree.add({.kind = Node::Kind::Constant, .value = notANumber, .name = "undefined", .span = span});
    return std::accumulate(
        pieces.rbegin(), pieces.rend(), result, [this](NodeIndex otherwise, const Piece& piece) {
            return piece.condition ? tree.call("if", {*piece.condition, piece.value, otherwise})
                                   : piece.value;
        });
}

} // namespace rootlens
