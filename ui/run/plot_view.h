#pragma once

#include "ui/kit/camera.h"
#include "ui/run/fit_drag.h"
#include "ui/run/navigable_view.h"

namespace rootlens {

/// The plot of the current step, with its mouse, touch and keyboard interaction.
class PlotView : public NavigableView {
    Q_OBJECT

public:
    PlotView(Workspace& shown, Appearance& shared);

    /// Moves the start close to the next marked root, from left to right, wrapping round after the last.
    void aimAtNextRoot();

    Camera camera;
    bool showsHints = true; ///< Whether to show hints about the mouse and keys. Off while presenting.

protected:
    void addMenuEntries(QMenu& menu, QPoint position) override;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    /// A drag in progress. It keeps the mapping from the press, so that nothing shifts under the pointer.
    struct Drag {
        Panel::Kind kind;
        Mapping map;
        Point pressed;
        std::optional<Handle> handle{};
        double offset = 0;
        bool moved = false;
        /// The key of the label being dragged, and the label's offset before the drag.
        std::optional<std::pair<std::string, Point>> label{};
    };

    FigureOverrides overrides;
    std::optional<Drag> drag;
    std::optional<CurveMemo> curveInDrag; ///< The picture of f, which a dragged handle does not change.
    std::optional<FitDrag> fitDrag;
    std::optional<Figure> settled; ///< The figure at the end of the current animation.
    QVariantAnimation handover; ///< Runs while the last estimate becomes the starting point of the next step.
    int shownStep = 0;
    bool isDraggingHandle = false; ///< The present edit of the document comes from a dragged handle.

    void layOut(Figure& canvas, const TextMetrics& metrics);
    void updateFromModel(bool animates);
    [[nodiscard]] std::string description() const;
    std::optional<Drag> dragAt(QPointF position);
    void dragHandle(const Drag& held, const Handle& handle, Point at);

    std::optional<std::size_t> rootUnder(Point at);
    void dragFit(Point at);

    void showValuesAt(QPointF position);
    /// Points at the quantity whose mark or label is at a point. Returns whether there is one.
    bool pointAtMark(Point at);
    void showHighlight();
    void startHandover(bool animates);
    void addRootMarks(Figure& canvas, const RootSearch& roots, const TextMetrics& metrics) const;
};

} // namespace rootlens
