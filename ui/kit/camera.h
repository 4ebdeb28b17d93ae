#pragma once

#include "core/presentation/drawing/view.h"

#include <QVariantAnimation>

namespace rootlens {

/// The visible region of the plot, which can be animated toward a target view.
class Camera : public QObject {
    Q_OBJECT

public:
    Camera() {
        transition.setStartValue(0.0);
        transition.setEndValue(1.0);
        connect(&transition, &QVariantAnimation::valueChanged, this, &Camera::moved);
        connect(&transition, &QVariantAnimation::finished, this, &Camera::moved);
    }

    [[nodiscard]] View view() const {
        return isMoving() ? interpolateView(origin, goal, transition.currentValue().toDouble()) : goal;
    }
    [[nodiscard]] const View& target() const { return goal; }
    [[nodiscard]] bool isMoving() const { return transition.state() == QAbstractAnimation::Running; }

    void setTarget(const View& wanted, bool animates) {
        if (wanted == goal)
            return;
        origin = view();
        goal = wanted;
        transition.stop();
        if (animates) {
            transition.setDuration(qRound(1000 * animationSeconds(origin, goal)));
            transition.start();
        }
        emit targetChanged();
        emit moved();
    }

signals:
    void targetChanged();
    void moved();

private:
    QVariantAnimation transition;
    View origin;
    View goal;
};

} // namespace rootlens
