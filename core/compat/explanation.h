#pragma once

#include "core/solving/problem/explanation.h"

namespace rootlens {

using Beat [[deprecated("Use Stage.")]] = Stage;

} // namespace rootlens
