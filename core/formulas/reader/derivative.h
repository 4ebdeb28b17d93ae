#pragma once

#include "core/formulas/tree.h"

namespace rootlens {

/// The derivative in one letter, written out as a tree so that it has derivatives and bounds of its own.
/// Throws Unreadable, marking `place`, if there is none.
Tree derivativeOf(const Tree& source, const std::string& letter, Span place);

} // namespace rootlens
