#pragma once

#include "core/solving/explanations/digit_chooser.h"

namespace rootlens {

using Workings [[deprecated("Use DigitChooser.")]] = DigitChooser;

} // namespace rootlens
