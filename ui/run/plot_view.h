#pragma once

#include "ui/kit/camera.h"
#include "ui/model/workspace.h"
#include "ui/plot/plotted_view.h"
#include "ui/run/fit_drag.h"

namespace rootlens {

/// The step's plot, and all that the hand can do in it.
class PlotView : public PlottedView {
    Q_OBJECT

public:
    PlotView(Workspace& shown, Appearance& shared);

    /// About the middle of the view; below 1 moves closer.
    void zoomBy(double factor);
    /// Of those that are marked, from left to right and round again.
    void aimAtNextRoot();

    Camera camera;
    bool showsHints = true; ///< They are for the hand, and not for an audience.

signals:
    void axesWanted();

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    /// A press that is being held. The mapping is the one at the press, so nothing shifts under the hand.
    struct Drag {
        Mapping map;
        Point pressed;
        std::optional<Handle> handle{};
        double offset = 0;
        bool moved = false;
        std::optional<std::pair<std::string, Point>>
            label{}; ///< Its key, and how far it had been moved before.
    };

    Workspace& workspace;
    FigureOverrides overrides;
    std::optional<Drag> drag;
    std::optional<FitDrag> fitDrag;
    std::optional<Figure> settled; ///< The figure at the end of a glide.

    void layOut(Figure& empty, const TextMetrics& metrics);
    void follow(bool animates);
    [[nodiscard]] std::string description() const;
    std::optional<Drag> gripAt(QPointF position);
    void dragHandle(const Drag& held, const Handle& handle, Point at);

    std::optional<std::size_t> rootUnder(Point at);
    void dragFit(Point at);
    void zoomAt(Point at, double xFactor, double yFactor);
    void showValuesAt(QPointF position);
};

} // namespace rootlens
