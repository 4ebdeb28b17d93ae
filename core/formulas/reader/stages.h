#pragma once

#include "core/formulas/reader/formula.h"
#include "core/formulas/reader/token.h"

namespace rootlens {

/// Takes a problem's tokens through every stage of reading. Throws Unreadable.
Formula readTokens(const Tokens& tokens, const ReadOptions& options);

} // namespace rootlens
