#include "ui/kit/deferred_painting.h"

namespace rootlens {

void DeferredPainting::skipNextFrame() {
    if (!resuming.isPending())
        setPainting(false);
    resuming.request();
}

void DeferredPainting::setPainting(bool on) {
    for (QWidget* panel : std::as_const(panels))
        panel->setUpdatesEnabled(on);
}

} // namespace rootlens
