#pragma once

#include "core/formulas/reader/formula.h"
#include "core/formulas/reader/heading.h"
#include "core/formulas/reader/statements.h"

namespace rootlens {

/// The names that the main statement depends on, as they appear: those in the definitions that it uses too,
/// but none that is defined, nor any argument or index. The words have been split.
std::vector<std::string> namesUsed(const Statements& statements);

/// The unknown that was chosen, or else the heading's variable, x, or the one name without a value.
std::string chooseUnknown(const std::vector<std::string>& names, const Heading& heading,
                          const Vocabulary& known, const ReadOptions& options);

/// Gives the iterates of a recurrence their plain names, and refuses any that cannot be used.
void nameIterates(Statements& statements, Heading& heading, const ReadOptions& options);

/// The tokens of every statement.
std::vector<Tokens*> textsOf(Statements& statements);

} // namespace rootlens
