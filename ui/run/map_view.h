#pragma once

#include "core/presentation/figures/map_figure.h"
#include "ui/model/after_frame.h"
#include "ui/run/navigable_view.h"

#include <QElapsedTimer>

namespace rootlens {

/// Shows the map of starts or the swarm. A map is computed coarsely at once, and then more finely. Pointing
/// at it shows the run from that start, and a click steps through that run.
class MapView : public NavigableView {
    Q_OBJECT

public:
    MapView(Workspace& shown, Appearance& shared);
    /// Whether at least a coarse picture of the present problem is on show, if the view is.
    [[nodiscard]] bool hasPicture() const {
        return !isVisible() || (result.has_value() && !isDimmed() && !dimTimer.isActive());
    }
    [[nodiscard]] bool isUpToDate() {
        return hasPicture() && !starting.isPending() && !studyJob.isPending() && !spotJob.isPending() &&
               !clickJob.isPending() && requestedSide >= fullSide();
    }
    /// The maps on show, or null.
    [[nodiscard]] const MapStudy* maps() const { return std::any_cast<MapStudy>(&result); }

signals:
    void failed(const QString& cause);

protected:
    void figureComposed(const Figure& fresh) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Drag {
        Mapping map;
        Point pressed;
        bool moved = false;
    };
    enum class Purpose { Show, StepThrough };

    PageFigure studied = PageFigure::Map;
    std::optional<Page> inputs;
    std::any result;
    int requestedSide = 0;
    bool isRefined = false; ///< The map on show is as fine as the screen.
    AfterFrame starting{[this] { startCoarseMap(); }};
    AfterFrame refining{[this] { refine(); }};
    /// The side of the first, coarse map. It adapts, so that this map takes about half a frame.
    double quickSide = 60;
    QElapsedTimer sinceRequest;
    std::optional<Drag> drag;
    QTimer dimTimer; ///< Dims the old picture if even the coarse one is slow to arrive.
    LatestJob studyJob{[this](const QString& cause) { emit failed(cause); }};
    LatestJob spotJob{[this](const QString& cause) { emit failed(cause); }};
    LatestJob clickJob{[this](const QString& cause) { emit failed(cause); }};
    std::vector<Panel> spotPath; ///< The path of the run from the start under the pointer.

    void layOut(Figure& canvas, const TextMetrics& metrics) const;
    [[nodiscard]] Scene sceneWith(const Page& look) const;
    void requestStudy();
    void startCoarseMap();
    void compute(int side, bool isFirst);
    [[nodiscard]] int fullSide();
    void refine();
    void updatePicture();
    void runFromPoint(Point at, Purpose purpose);
    void stepThrough(const SpotRun& run, const MapAxis& axis, std::size_t map);
    void forgetSpot();
};

} // namespace rootlens
