#pragma once

#include "ui/model/playback.h"
#include "ui/model/root_finder.h"

namespace rootlens {

/// All of the window's changing state. Each part follows those above it, and widgets follow them all.
struct Workspace {
    explicit Workspace(Lesson lesson, FileOrigin file = {}) : document(std::move(lesson), std::move(file)) {}

    Document document;
    Solution solution{document};
    Playback playback{document, solution};
    RootFinder finder{solution};
};

} // namespace rootlens
