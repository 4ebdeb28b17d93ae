#pragma once

#include "core/formulas/tree.h"

namespace rootlens {

/// The formula with every operator written out, which parses back to the same tree: x^3 + 4*x^2 - 10.
std::string canonicalText(const Tree& tree);

/// The formula in muParser's syntax. The variable is named x, and row i of the function table is named fi.
std::string muParserText(const Tree& tree);

/// The formula in TeX, as a textbook would print it.
std::string texText(const Tree& tree);
std::string texName(const std::string& letter);
/// A name without its digits or subscript: the m of m0 and of m_0.
std::string stemOf(const std::string& name);

} // namespace rootlens
