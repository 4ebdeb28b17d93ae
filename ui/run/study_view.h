#pragma once

#include "core/analysis/continuation.h"
#include "core/formulas/exact/root_search.h"
#include "ui/kit/figure_view.h"
#include "ui/model/workspace.h"

namespace rootlens {

/// The figures that take many runs: the root against a parameter, or where each start ends. A click or a drag
/// takes that value, or that start.
class StudyView : public FigureView {
    Q_OBJECT

public:
    StudyView(Workspace& shown, Appearance& shared);
    [[nodiscard]] bool isUpToDate() const { return !pause.isActive() && !following.isPending(); }

signals:
    void failed(const QString& cause);

protected:
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Question {
        Problem problem;
        std::vector<std::string> methodSpecs{};
        std::optional<FollowRange> followed{}; ///< None for the starts.
        std::optional<View> view{};
        std::optional<Interval> searched{}; ///< Only for the search for all roots.
        bool operator==(const Question&) const = default;

        /// Without the value that a click would change.
        [[nodiscard]] Question background() const;
        [[nodiscard]] PageFigure figure() const {
            return searched ? PageFigure::Roots : (followed ? PageFigure::Follow : PageFigure::Starts);
        }
    };
    struct Answer {
        Question question;
        Branch branch{};
        std::vector<BasinStrip> strips{};
        RootSearch search{};
    };

    Workspace& workspace;
    std::optional<Question> asked;
    std::optional<Answer> answer;
    QTimer pause; ///< The work waits for the hand to rest.
    LatestJob following{[this](const QString& cause) { emit failed(cause); }};

    void layOut(Figure& empty, const TextMetrics& metrics) const;
    [[nodiscard]] std::optional<Question> question() const;
    void ask();
    void follow();
    void describe();
    [[nodiscard]] int stage() const { return static_cast<int>(workspace.playback.sheet()) + 1; }
};

} // namespace rootlens
