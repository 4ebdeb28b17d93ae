#pragma once

#include "core/formulas/reader/token.h"

namespace rootlens {

/// Splits the text into numbers, words, symbols and brackets. LaTeX commands become their plain equivalents.
Tokens tokenize(std::u32string_view typed);

/// Joins 1,5 into one number wherever the comma cannot be separating arguments.
void joinDecimalCommas(Tokens& tokens);

/// Whether some number has two commas, or a comma and a point. If so, commas in all numbers mark thousands.
bool showsThousands(const Tokens& tokens);
/// Joins 1,564,000 into one number wherever the commas cannot be separating arguments.
void joinThousands(Tokens& tokens);

} // namespace rootlens
