#pragma once

#include "ui/model/playback.h"
#include "ui/model/pointing.h"
#include "ui/model/root_finder.h"

namespace rootlens {

/// All of the window's mutable state. Each member observes those declared above it, and widgets observe all.
struct Workspace {
    explicit Workspace(Lesson lesson, FileOrigin file = {}) : document(std::move(lesson), std::move(file)) {}

    Document document;
    Solution solution{document};
    Playback playback{document, solution};
    RootFinder finder{solution};
    Pointing pointing{playback};
};

} // namespace rootlens
