#pragma once

#include "core/formulas/tree.h"

namespace rootlens {

/// The symbolic derivative with respect to `letter`. As a tree, it can itself be differentiated and bounded.
/// Throws Unreadable, marking `place`, if the derivative is not available.
Tree derivativeOf(const Tree& source, const std::string& letter, Span place);

} // namespace rootlens
