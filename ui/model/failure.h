#pragma once

#include <QString>

namespace rootlens {

/// Returns a message for the user that describes the exception being handled. Call it only in a catch block.
QString currentFailure();

} // namespace rootlens
