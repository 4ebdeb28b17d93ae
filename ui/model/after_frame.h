#pragma once

#include <QTimer>

#include <functional>

namespace rootlens {

/// Work for a secondary panel that waits until the next frame has been painted, so that the plot reaches the
/// screen first. However often the work is requested before then, it is done once.
class AfterFrame {
public:
    explicit AfterFrame(const std::function<void()>& work) {
        // A frame is a posted event, and Qt delivers those before it fires a timer.
        timer.setSingleShot(true);
        timer.setInterval(0);
        timer.callOnTimeout(&timer, work);
    }

    void request() {
        if (!isPending())
            timer.start();
    }
    [[nodiscard]] bool isPending() const { return timer.isActive(); }

private:
    QTimer timer;
};

} // namespace rootlens
