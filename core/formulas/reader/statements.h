#pragma once

#include "core/formulas/reader/vocabulary.h"

namespace rootlens {

/// "B = 3 + y", or "g(t) = t^2".
struct Definition {
    std::string name;
    std::vector<std::string> arguments;
    Tokens body;
    Span span; ///< Of the name.
};

/// A problem's text, cut at "where", at semicolons and between lines.
struct Statements {
    Tokens main;
    std::vector<Definition> definitions;
    /// What the root should satisfy, or nothing. In "on [1, 2]", a letter with no text stands for the
    /// unknown.
    Tokens condition;
};

/// `preferred` is the name that heads the main statement if there is a choice, as x does in a method.
Statements splitStatements(const Tokens& tokens, const Vocabulary& given, std::string_view preferred = "");

} // namespace rootlens
