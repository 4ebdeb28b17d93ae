#pragma once

#include "core/formulas/reader/formula.h"
#include "core/formulas/reader/heading.h"
#include "core/formulas/reader/statements.h"

namespace rootlens {

/// The names that the main statement depends on, directly or through definitions, in order of appearance.
/// Defined names, arguments and summation indices are excluded. The words must already have been split.
std::vector<std::string> namesUsed(const Statements& statements);

/// The unknown: the one in `options`, or else the heading's variable, the only name without a value, or x.
std::string chooseUnknown(const std::vector<std::string>& names, const Heading& heading,
                          const Vocabulary& known, const ReadOptions& options);

/// Renames the iterates of a recurrence, such as x_n, to plain names. Throws if an iterate is not available.
void nameIterates(Statements& statements, Heading& heading, const ReadOptions& options);

/// The tokens of every statement.
std::vector<Tokens*> textsOf(Statements& statements);

} // namespace rootlens
