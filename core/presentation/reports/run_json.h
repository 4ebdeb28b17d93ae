#pragma once

#include "core/presentation/tables/json.h"
#include "core/presentation/tables/run_columns.h"

namespace rootlens {

/// The JSON members of a run, as `solve --format json` writes them. Each step also gets the given columns.
json::Members runMembers(const Trace& trace, const std::vector<RunColumn>& columns);

} // namespace rootlens
