#pragma once

#include "core/solving/problem/method.h"

namespace rootlens {

/// Explains step k of a method that is given by a formula, first in the formula's symbols and then in
/// numbers.
Explanation explainCustom(const Trace& trace, int k);
Explanation explainCustomInPlane(const Trace& trace, int k);

} // namespace rootlens
