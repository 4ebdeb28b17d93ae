#pragma once

#include "ui/model/workspace.h"

namespace rootlens {

/// Opens a dialog for the page's axis labels, axis ranges and line width. Changes apply immediately.
void editAxes(QWidget* parent, Workspace& workspace, const View& shown);

} // namespace rootlens
