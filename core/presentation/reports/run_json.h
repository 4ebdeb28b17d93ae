#pragma once

#include "core/presentation/tables/json.h"
#include "core/presentation/tables/run_columns.h"

namespace rootlens {

/// A run as `solve --format json` writes it. Each step also gets these columns.
json::Members runMembers(const Trace& trace, const std::vector<RunColumn>& columns);

} // namespace rootlens
