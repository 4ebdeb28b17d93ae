#pragma once

#include "core/formulas/exact/arb_types.h"

namespace rootlens {

// Successive iterates of a converging run lie close together. In high precision, exp, sin or cos at one
// iterate is therefore found from its value at the previous one, by an addition formula and a short series.
// Ball arithmetic tracks the accuracy that this loses.

void expFromNearby(arb_ptr out, arb_srcptr x, slong bits);
void sineFromNearby(arb_ptr out, arb_srcptr x, slong bits);
void cosineFromNearby(arb_ptr out, arb_srcptr x, slong bits);

} // namespace rootlens
