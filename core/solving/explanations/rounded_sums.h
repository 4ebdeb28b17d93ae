#pragma once

#include "core/solving/problem/precise_run.h"

namespace rootlens {

/// A number of a run as TeX: with all its digits if they are few, otherwise with only the first and last few.
std::string preciseTex(const BigFloat& value, const Precision& precision);

/// The recorded operations on which `result` depends, as TeX and in order, each with its rounded result.
std::vector<std::string> sumsBehind(const BigFloat& result, const std::vector<Operation>& tape,
                                    const Precision& precision);

/// The operations that evaluate the formula at x, formatted as by sumsBehind().
std::vector<std::string> sumsOfFormula(const Tree& formula, const BigFloat& x, const Precision& precision);

} // namespace rootlens
