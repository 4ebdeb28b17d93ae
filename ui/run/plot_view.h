#pragma once

#include "ui/kit/camera.h"
#include "ui/model/workspace.h"
#include "ui/plot/plotted_view.h"
#include "ui/run/fit_drag.h"

namespace rootlens {

/// The plot of the current step, with its mouse, touch and keyboard interaction.
class PlotView : public PlottedView {
    Q_OBJECT

public:
    PlotView(Workspace& shown, Appearance& shared);

    /// Zooms about the centre of the view. A factor below 1 zooms in.
    void zoomBy(double factor);
    /// Moves the start close to the next marked root, from left to right, wrapping round after the last.
    void aimAtNextRoot();

    Camera camera;
    bool showsHints = true; ///< Whether to show hints about the mouse and keys. Off while presenting.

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
    /// A drag in progress. It keeps the mapping from the press, so that nothing shifts under the pointer.
    struct Drag {
        Mapping map;
        Point pressed;
        std::optional<Handle> handle{};
        double offset = 0;
        bool moved = false;
        /// The key of the label being dragged, and the label's offset before the drag.
        std::optional<std::pair<std::string, Point>> label{};
    };

    Workspace& workspace;
    FigureOverrides overrides;
    std::optional<Drag> drag;
    std::optional<FitDrag> fitDrag;
    std::optional<Figure> settled; ///< The figure at the end of the current animation.

    void layOut(Figure& canvas, const TextMetrics& metrics);
    void updateFromModel(bool animates);
    [[nodiscard]] std::string description() const;
    std::optional<Drag> dragAt(QPointF position);
    void dragHandle(const Drag& held, const Handle& handle, Point at);

    std::optional<std::size_t> rootUnder(Point at);
    void dragFit(Point at);
    void zoomAt(Point at, double xFactor, double yFactor);
    void showValuesAt(QPointF position);
};

} // namespace rootlens
