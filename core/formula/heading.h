#pragma once

#include "core/formula/token.h"

#include <optional>

namespace rootlens {

/// What stood before the mathematics: "y =", "f(t) =", "lambda x:", "@(x)", or a spreadsheet's "=".
struct Heading {
    std::optional<std::string> variable;
    bool fromSpreadsheet = false;
};

/// Removes the heading, and any closing ";" or full stop.
Heading removeHeading(Tokens& tokens);

} // namespace rootlens
