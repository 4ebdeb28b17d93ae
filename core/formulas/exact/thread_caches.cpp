#include "core/formulas/exact/thread_caches.h"

#include "core/formulas/exact/enclosure.h"

namespace rootlens {

ThreadCaches::~ThreadCaches() {
    flint_cleanup();
}

} // namespace rootlens
