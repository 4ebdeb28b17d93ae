#pragma once

#include "core/formulas/tree.h"

#include <stdexcept>

namespace rootlens {

struct Token {
    enum class Kind {
        Number,   ///< `text` is its digits.
        Word,     ///< A run of letters, not yet split into names.
        Function, ///< `text` is its spelling, in lower case.
        Constant,
        Letter, ///< The variable or a parameter.
        Keyword,
        Symbol, ///< An operator or a separator.
        Opening,
        Closing,
        End,
    };
    /// What the way in which it was typed gives away.
    enum class Language { Any, MatlabOrJulia, Julia };
    Kind kind = Kind::End;
    std::string text;
    Span span;
    bool afterSpace = false;
    bool startsLine = false;
    Language language = Language::Any;
    bool takesList = false; ///< It names a function that is defined with several arguments.

    [[nodiscard]] bool is(Kind wanted, std::string_view spelling) const {
        return kind == wanted && text == spelling;
    }
    [[nodiscard]] bool isSymbol(std::string_view symbol) const { return is(Kind::Symbol, symbol); }
    [[nodiscard]] bool isWholeNumber() const {
        return kind == Kind::Number && text.find_first_of(".e") == std::string::npos;
    }
    /// How it changes the depth of brackets.
    [[nodiscard]] int nesting() const {
        if (kind == Kind::Opening || is(Kind::Keyword, "\\begin"))
            return 1;
        return kind == Kind::Closing || is(Kind::Keyword, "\\end") ? -1 : 0;
    }
};

/// Always ends in one End token.
using Tokens = std::vector<Token>;

/// Thrown between the stages of reading; readFormula() returns it as a value.
struct Unreadable : std::runtime_error {
    Unreadable(const std::string& message, Span place) : std::runtime_error(message), span(place) {}
    Span span;
};

} // namespace rootlens
