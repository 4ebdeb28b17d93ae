#pragma once

namespace rootlens {

/// Suits the memory allocator to a window that builds and frees a whole figure for each frame.
void tuneAllocator();

} // namespace rootlens
