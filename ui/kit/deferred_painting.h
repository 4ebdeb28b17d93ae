#pragma once

#include "ui/model/after_frame.h"

#include <QWidget>

namespace rootlens {

/// Keeps secondary panels out of the next frame, so that the plot reaches the screen without waiting for
/// them. They are painted in the frame after it. The panels must be opaque, so that they keep their old
/// picture meanwhile.
class DeferredPainting : public QObject {
public:
    using QObject::QObject;

    void add(QWidget* panel) { panels.push_back(panel); }
    /// Call this before the panels ask to be repainted.
    void skipNextFrame();

private:
    QList<QWidget*> panels;
    AfterFrame resuming{[this] { setPainting(true); }};

    void setPainting(bool on);
};

} // namespace rootlens
