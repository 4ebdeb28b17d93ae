#pragma once

#include "core/formulas/tree.h"

namespace rootlens {

/// Text with every operator written out, which reads back as the same tree: x^3 + 4*x^2 - 10.
std::string canonicalText(const Tree& tree);

/// The same for muParser, which knows the variable as x and function number i of the table as fi.
std::string muParserText(const Tree& tree);

/// As a book would print it, in TeX.
std::string texText(const Tree& tree);
std::string texName(const std::string& letter);
/// A name without its digits or subscript: the m of m0 and of m_0.
std::string stemOf(const std::string& name);

} // namespace rootlens
