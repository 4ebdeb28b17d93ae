#pragma once

#include "core/presentation/figures/basins_figure.h"
#include "ui/run/plot_view.h"

#include <atomic>

namespace rootlens {

/// Where every start in view ends, for each method. A click takes that start.
class BasinsView : public FigureView {
    Q_OBJECT

public:
    BasinsView(Workspace& shown, Appearance& shared, const Camera& followed);
    [[nodiscard]] bool isUpToDate() const { return !pause.isActive() && !sweeping.isPending(); }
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
    struct Question {
        Problem problem;
        std::vector<std::string> methodSpecs;
        double from = 0;
        double to = 0;
        int count = 0;
        bool operator==(const Question&) const = default;
    };

    Workspace& workspace;
    const Camera& camera;
    Question asked;
    std::vector<BasinStrip> swept;
    std::vector<Interval> rootsSeen; ///< In this formula, in the order of their colours.
    std::shared_ptr<std::atomic<double>> progress = std::make_shared<std::atomic<double>>(0);
    QTimer pause;    ///< A sweep waits for the hand to rest, so as not to slow it.
    QTimer patience; ///< Old strips are dimmed if the new ones are slow to come.
    LatestJob sweeping{[this](const QString& cause) { emit failed(cause); }, QThread::LowPriority};

    void layOut(Figure& empty, const TextMetrics& metrics) const;
    void ask();
    void sweep();
    void takeRoots();
    /// Which strip lies under a position, and the start there.
    std::optional<std::pair<std::size_t, double>> startAt(QPointF position);
};

} // namespace rootlens
