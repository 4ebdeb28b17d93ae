#pragma once

#include "ui/run/navigable_view.h"

namespace rootlens {

/// Shows a figure that has a study, which it computes on a worker thread. A click picks a value.
class StudyView : public NavigableView {
    Q_OBJECT

public:
    StudyView(Workspace& shown, Appearance& shared);
    [[nodiscard]] bool isUpToDate() const { return !debounceTimer.isActive() && !studyJob.isPending(); }
    /// Points at the next (1) or the previous (−1) topic of the figure, and returns its meaning as markup.
    std::string pointAtNextTopic(int direction);

signals:
    void failed(const QString& cause);

protected:
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Question {
        PageFigure figure;
        Page inputs;
        bool operator==(const Question&) const = default;

        /// The inputs without the view, or the value that a click would change.
        [[nodiscard]] Page withoutPickedValue() const;
    };
    struct Answer {
        Question question;
        std::any result;
    };

    /// A drag in progress, which pans the plot unless it began on a handle or outside the plot.
    struct Drag {
        Panel::Kind kind;
        Mapping map;
        Point pressed;
        bool picks;
        bool moved = false;
        std::optional<Handle> handle{}; ///< A handle that FigureStudy::drag moves.
        bool holdsView = false;         ///< The view was automatic, and is held still until the drag ends.
    };

    std::optional<Drag> drag;
    std::optional<std::size_t> pointedTopic;
    std::optional<Question> requested;
    std::optional<Answer> answer;
    QTimer debounceTimer; ///< Delays the calculation until the user stops typing or dragging.
    LatestJob studyJob{[this](const QString& cause) { emit failed(cause); }};

    void layOut(Figure& canvas, const TextMetrics& metrics) const;
    [[nodiscard]] std::optional<Question> question() const;
    void requestStudy();
    void startStudy();
    [[nodiscard]] std::string description() const;
    void pick(Point at);
    void describeAt(Point at);
    void dragHandle(const Drag& held, const Handle& handle, Point at);
    std::vector<Topic> topics();
    void pointAtTopic(std::optional<std::size_t> index);
    [[nodiscard]] bool hasHandles() const;
    [[nodiscard]] Scene sceneOf(const Answer& shown, const Page& look) const;
    [[nodiscard]] bool hasSheets() const {
        return answer && kindOf(answer->question.figure).pacing == FigureKind::Pacing::OwnSheets;
    }
};

} // namespace rootlens
