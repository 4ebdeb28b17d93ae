#pragma once

#include "ui/model/commands.h"
#include "ui/model/playback.h"

namespace rootlens {

/// Creates the playback controls: the buttons and the slider that move through the steps, and the
/// choices of view that apply to the current figure.
QWidget* makeTransport(Playback& playback, const Commands& commands);

} // namespace rootlens
