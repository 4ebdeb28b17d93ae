#pragma once

#include "core/presentation/reports/reports.h"
#include "ui/export/storyboard.h"

namespace rootlens {

/// The numbers behind a storyboard: the run, every start, or the paper's tables, as the command line writes
/// them.
std::string tableOf(const Storyboard& board, const ReportStyle& style);

} // namespace rootlens
