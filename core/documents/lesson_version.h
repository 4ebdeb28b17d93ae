#pragma once

#include "core/documents/lesson.h"

namespace rootlens {

/// The earliest version of the format that can represent the whole lesson.
int versionNeededBy(const Lesson& lesson);

} // namespace rootlens
