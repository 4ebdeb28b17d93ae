#pragma once

#include "core/presentation/drawing/view.h"

#include <QVariantAnimation>

namespace rootlens {

/// The view that is on screen, which may be on its way to the one that is wanted.
class Camera : public QObject {
    Q_OBJECT

public:
    Camera() {
        flight.setStartValue(0.0);
        flight.setEndValue(1.0);
        connect(&flight, &QVariantAnimation::valueChanged, this, &Camera::moved);
        connect(&flight, &QVariantAnimation::finished, this, &Camera::moved);
    }

    [[nodiscard]] View view() const {
        return isMoving() ? interpolateView(origin, goal, flight.currentValue().toDouble()) : goal;
    }
    [[nodiscard]] const View& target() const { return goal; }
    [[nodiscard]] bool isMoving() const { return flight.state() == QAbstractAnimation::Running; }

    void aim(const View& wanted, bool animates) {
        if (wanted == goal)
            return;
        origin = view();
        goal = wanted;
        flight.stop();
        if (animates) {
            flight.setDuration(qRound(1000 * animationSeconds(origin, goal)));
            flight.start();
        }
        emit aimed();
        emit moved();
    }

signals:
    void aimed();
    void moved();

private:
    QVariantAnimation flight;
    View origin;
    View goal;
};

} // namespace rootlens
