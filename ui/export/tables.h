#pragma once

#include "core/presentation/reports/reports.h"
#include "ui/export/storyboard.h"

namespace rootlens {

/// The table for a storyboard, as the command line writes it: the run, a study or the paper's results.
std::string tableOf(const Storyboard& board, const ReportStyle& style);

} // namespace rootlens
