#pragma once

#include "core/formulas/reader/vocabulary.h"

#include <optional>

namespace rootlens {

/// What stood before the mathematics: "y =", "f(t) =", "lambda x:", "@(x)", or a spreadsheet's "=".
struct Heading {
    std::optional<std::string> variable;
    bool fromSpreadsheet = false;
    std::string name{};
    bool fromMatlab = false;
    bool isRecurrence = false; ///< The variable is the latest iterate, such as x_n or p_n-1.
};

/// Removes the heading, and any closing ";" or full stop. An iteration may be headed "x_{n+1} =".
Heading removeHeading(Tokens& tokens, bool iteration);
/// The same, where a name that has a value or a definition is the left side of an equation instead.
Heading removeHeading(Tokens& tokens, bool iteration, const Vocabulary& known);

/// Drops closing punctuation, and makes any other full stop a product.
void tidyPunctuation(Tokens& tokens);

} // namespace rootlens
