#pragma once

#include "ui/model/commands.h"
#include "ui/model/playback.h"

namespace rootlens {

/// Creates the playback controls: the buttons and the slider that move through the steps.
QWidget* makeTransport(Playback& playback, const Commands& commands);

} // namespace rootlens
