#pragma once

#include "core/formulas/reader/parser.h"

#include <optional>

namespace rootlens {

/// A recursive-descent parser. Operators are in parser.cpp, function calls in parser_calls.cpp, conditions
/// and piecewise functions in parser_conditions.cpp, and definitions and sums in parser_expansions.cpp.
class Grammar {
public:
    Grammar(const Tokens& source, const Dialect& inputDialect) : tokens(source), dialect(inputDialect) {}
    Grammar(const Tokens& source, const Dialect& inputDialect, Scope& shared)
        : tokens(source), dialect(inputDialect), scope(shared) {}
    Parsed whole();
    Tree wholeCondition();
    const Tree& treeOf(Scope::Meaning& meaning, Span use);

private:
    using Rule = NodeIndex (Grammar::*)();
    struct Piece {
        std::optional<NodeIndex> condition; ///< None for "otherwise".
        NodeIndex value;
    };

    const Tokens& tokens;
    const Dialect& dialect;
    Scope ownScope;
    Scope& scope = ownScope;
    std::vector<std::string> bound; ///< The arguments and summation indices in scope, which hide definitions.
    std::vector<std::size_t> sizes; ///< The fully expanded size of each node measured so far.
    std::size_t at = 0;
    int depth = 0;
    int outerDepth = 0; ///< The nesting depth at which the definition being parsed was used.
    int openBars = 0;
    std::size_t digitsTaken = 0; ///< How many digits of the next number were consumed singly, as in \frac12.
    Tree tree;
    std::vector<std::string> notes;

    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
    const Token& advance();
    bool take(Token::Kind kind, std::string_view text);
    bool takeSymbol(std::string_view symbol) { return take(Token::Kind::Symbol, symbol); }
    bool takeKeyword(std::string_view word) { return take(Token::Kind::Keyword, word); }
    void close(const Token& opening);
    void note(const std::string& text);
    [[noreturn]] void unexpected() const;
    void descend();
    /// Applies a grammar rule one nesting level deeper.
    NodeIndex nested(Rule rule);
    [[nodiscard]] std::string shown(NodeIndex node) const;

    NodeIndex sum();
    NodeIndex product();
    [[nodiscard]] bool startsFactor() const;
    NodeIndex impliedProduct(NodeIndex left, Rule factor);
    /// Reads a run of signs, and returns the number of minus signs in it.
    std::size_t readSigns();
    NodeIndex signedPower();
    NodeIndex power();
    NodeIndex postfixed();
    NodeIndex powersFromLeft(NodeIndex base);
    NodeIndex exponent();
    NodeIndex raise(NodeIndex base, NodeIndex raised, bool bare);
    NodeIndex primary();
    NodeIndex number();
    NodeIndex name();
    NodeIndex letter(const std::string& spelling, Span span);
    NodeIndex group();
    NodeIndex absoluteValue();

    NodeIndex call();
    std::optional<NodeIndex> logarithmBase(const Token& function);
    std::optional<NodeIndex> functionPower(const Token& function, std::string& name);
    std::vector<NodeIndex> argumentList();
    NodeIndex bareArgument();
    NodeIndex logarithm(std::vector<NodeIndex> arguments, std::optional<NodeIndex> base, bool baseFirst);
    NodeIndex apply(const Token& function, std::string_view name, std::vector<NodeIndex> arguments);
    NodeIndex radical();
    NodeIndex latexPair();
    NodeIndex latexArgument();
    std::optional<NodeIndex> firstDigit();
    NodeIndex applyByConvention(const Token& function, const std::string& name,
                                std::vector<NodeIndex> arguments);
    NodeIndex normalDistribution(const Token& function, std::string name, std::vector<NodeIndex> arguments);

    NodeIndex defined(const Token& name, Scope::Meaning& meaning);

    NodeIndex series();
    NodeIndex seriesAsCall(const Token& word);
    NodeIndex expandSeries(const Token& word, const std::string& index, NodeIndex term, NodeIndex from,
                           NodeIndex to);
    double limitValue(NodeIndex limit);
    NodeIndex presentValue();
    NodeIndex graft(const Tree& source, const std::map<std::string, NodeIndex>& replaced, Span use);
    void refuseIfOversized();

    NodeIndex expression();
    NodeIndex disjunction();
    NodeIndex conjunction();
    NodeIndex comparison();
    [[nodiscard]] const Function* comparisonAhead() const;
    [[nodiscard]] bool isCondition(NodeIndex node) const;
    NodeIndex condition();
    NodeIndex connectiveCall();
    NodeIndex bracedPieces(NodeIndex firstCondition);
    NodeIndex latexCases();
    NodeIndex piecewiseCall();
    NodeIndex joinPieces(const std::vector<Piece>& pieces, Span span);
};

} // namespace rootlens
