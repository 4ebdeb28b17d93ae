#include "ui/kit/allocator.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace rootlens {

void tuneAllocator() {
#ifdef __GLIBC__
    // glibc would put off merging small free blocks until the next frame, when they have left the cache.
    mallopt(M_MXFAST, 0); // NOLINT(concurrency-mt-unsafe): no other thread has started.
#endif
}

} // namespace rootlens
