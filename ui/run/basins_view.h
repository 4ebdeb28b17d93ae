#pragma once

#include "core/presentation/figures/basins_figure.h"
#include "ui/run/plot_view.h"

#include <atomic>

namespace rootlens {

/// The basins of attraction across the visible range, as one strip for each method. A click sets the start.
class BasinsView : public FigureView {
    Q_OBJECT

public:
    BasinsView(Workspace& shown, Appearance& shared, const Camera& followed);
    [[nodiscard]] bool isUpToDate() const { return !debounceTimer.isActive() && !sweeping.isPending(); }
    [[nodiscard]] const std::vector<BasinStrip>& strips() const { return swept; }

signals:
    void failed(const QString& cause);

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    struct SweepInputs {
        Problem problem;
        std::vector<std::string> methodSpecs;
        double from = 0;
        double to = 0;
        int count = 0;
        bool operator==(const SweepInputs&) const = default;
    };

    Workspace& workspace;
    const Camera& camera;
    SweepInputs requested;
    std::vector<BasinStrip> swept;
    /// The roots found so far for this formula, in the order of their colours.
    std::vector<Interval> rootsSeen;
    std::shared_ptr<std::atomic<double>> progress = std::make_shared<std::atomic<double>>(0);
    QTimer debounceTimer; ///< Delays the sweep until the user stops dragging, to keep the drag smooth.
    QTimer dimTimer;      ///< Dims the old strips if the new ones are slow to arrive.
    LatestJob sweeping{[this](const QString& cause) { emit failed(cause); }, QThread::LowPriority};

    void layOut(Figure& canvas, const TextMetrics& metrics) const;
    void requestSweep();
    void sweep();
    void updateRoots();
    /// The index of the strip under a position, and the starting value at that position.
    std::optional<std::pair<std::size_t, double>> startAt(QPointF position);
};

} // namespace rootlens
