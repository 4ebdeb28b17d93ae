#pragma once

#include "core/formulas/reader/token.h"

namespace rootlens {

/// Cuts the text into numbers, words, symbols and brackets. LaTeX's commands become the same tokens.
Tokens tokenize(std::u32string_view typed);

/// Joins 1,5 into one number wherever the comma cannot be parting arguments.
void joinDecimalCommas(Tokens& tokens);

/// Whether a number has two commas, or a comma and a point, which settles what the commas of all mean.
bool showsThousands(const Tokens& tokens);
/// Joins 1,564,000 into one number wherever the commas cannot be parting arguments.
void joinThousands(Tokens& tokens);

} // namespace rootlens
