#pragma once

#include "ui/model/workspace.h"

namespace rootlens {

/// The ranges that a plot now shows.
struct AxisRanges {
    View view;
    bool isPageView; ///< They are stored as Page::view, rather than as Page::chartView.
};

/// Shows the dialog for the labels and ranges of the axes and the width of lines. Each edit applies at once.
/// `shown` is empty for a figure that has no axes.
void editAxes(QWidget* parent, Workspace& workspace, const std::optional<AxisRanges>& shown);

} // namespace rootlens
