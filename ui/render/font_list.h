#pragma once

#include <future>

namespace rootlens {

/// Loads the system's font list on another thread while Qt starts. The future's destructor waits for it.
std::future<void> readFontListEarly();

} // namespace rootlens
