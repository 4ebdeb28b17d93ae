#pragma once

#include "core/documents/files.h"

namespace rootlens {

using Origin [[deprecated("Use FileOrigin.")]] = FileOrigin;

} // namespace rootlens
