#pragma once

#include "core/formulas/exact/exact_formula.h"

namespace rootlens {

/// Whether a small, fixed amount of work proves that the residual has no root on the whole real line. False
/// means only that no proof was found.
bool provesNoRealRoot(const ExactFormula& formula);

} // namespace rootlens
