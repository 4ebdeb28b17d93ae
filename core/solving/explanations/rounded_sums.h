#pragma once

#include "core/solving/problem/precise_run.h"

namespace rootlens {

/// A number of a run, in TeX: with every digit if they are few, and otherwise its first and its last.
std::string preciseTex(const BigFloat& value, const Precision& precision);

/// The sums on a tape that `result` rests on, in TeX and in order, each with what it was rounded to.
std::vector<std::string> sumsBehind(const BigFloat& result, const std::vector<Operation>& tape,
                                    const Precision& precision);

/// The same for the formula at x.
std::vector<std::string> sumsOfFormula(const Tree& formula, const BigFloat& x, const Precision& precision);

} // namespace rootlens
