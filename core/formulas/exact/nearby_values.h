#pragma once

#include "core/formulas/exact/arb_types.h"

namespace rootlens {

// The arguments of a converging run draw together. In many digits, a value at one follows from that at the
// last by an addition formula, with a series of a few terms. The balls keep count of what that costs in
// accuracy.

void expFromNearby(arb_ptr out, arb_srcptr x, slong bits);
void sineFromNearby(arb_ptr out, arb_srcptr x, slong bits);
void cosineFromNearby(arb_ptr out, arb_srcptr x, slong bits);

} // namespace rootlens
