#pragma once

#include "core/formulas/compiled_expression.h"

namespace rootlens {

using Program [[deprecated("Use CompiledExpression.")]] = CompiledExpression;

} // namespace rootlens
