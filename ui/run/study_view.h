#pragma once

#include "ui/model/workspace.h"
#include "ui/plot/plotted_view.h"

namespace rootlens {

/// Shows a figure that has a study, which it computes on a worker thread. A click or a drag picks a value.
class StudyView : public PlottedView {
    Q_OBJECT

public:
    StudyView(Workspace& shown, Appearance& shared);
    [[nodiscard]] bool isUpToDate() const { return !debounceTimer.isActive() && !studyJob.isPending(); }

signals:
    void failed(const QString& cause);

protected:
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Question {
        PageFigure figure;
        Page inputs;
        bool operator==(const Question&) const = default;

        /// The inputs without the value that a click would change.
        [[nodiscard]] Page withoutPickedValue() const;
    };
    struct Answer {
        Question question;
        std::any result;
    };

    Workspace& workspace;
    std::optional<Question> requested;
    std::optional<Answer> answer;
    QTimer debounceTimer; ///< Delays the calculation until the user stops typing or dragging.
    LatestJob studyJob{[this](const QString& cause) { emit failed(cause); }};

    void layOut(Figure& canvas, const TextMetrics& metrics) const;
    [[nodiscard]] std::optional<Question> question() const;
    void requestStudy();
    void startStudy();
    void updateDescription();
    [[nodiscard]] Scene sceneOf(const Answer& shown, const Page& look) const;
    [[nodiscard]] bool hasSheets() const {
        return answer && kindOf(answer->question.figure).pacing == FigureKind::Pacing::OwnSheets;
    }
};

} // namespace rootlens
