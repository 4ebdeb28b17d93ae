#pragma once

#include "core/text/numbers.h"

namespace rootlens {

/// The value with only those digits that are meaningful given an absolute error of `accuracy`.
[[deprecated("RootLens no longer uses it.")]] std::string roundedToAccuracy(double value, double accuracy);

} // namespace rootlens
