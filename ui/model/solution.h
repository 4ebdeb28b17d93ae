#pragma once

#include "core/analysis/comparison.h"
#include "core/presentation/words/advice.h"
#include "ui/model/document.h"
#include "ui/model/latest_job.h"

#include <QTimer>

#include <atomic>

namespace rootlens {

/// The runs of the page that is shown, solved again at every edit.
class Solution : public QObject {
    Q_OBJECT

public:
    explicit Solution(const Document& solved);

    /// The last good runs; empty only if there has never been one.
    [[nodiscard]] const std::vector<ComparedRun>& comparedRuns() const { return runs; }
    [[nodiscard]] TracePointer trace() const { return runs.empty() ? nullptr : runs.front().trace; }
    [[nodiscard]] const std::optional<InputError>& error() const { return fault; }
    /// Whether the runs are those of the page as it now stands.
    [[nodiscard]] bool isCurrent() const { return !fault && !solving.isPending(); }
    [[nodiscard]] const std::optional<Advice>& advice() const { return nextTry; }

    [[nodiscard]] bool isWorking() const { return solving.isPending(); }
    /// Of a run in another arithmetic that is still being worked.
    [[nodiscard]] int progress() const { return *stepsMade; }
    void cancel();
    /// The runs hold some words, so a new language needs new runs.
    void solveAfresh();

signals:
    void progressed();
    void changed();
    void adviceChanged();
    void adviceFailed(const QString& cause);

private:
    const Document& document;
    std::optional<std::pair<Problem, std::vector<std::string>>> asked;
    std::vector<ComparedRun> runs;
    std::optional<InputError> fault;
    std::optional<Advice> nextTry;
    std::shared_ptr<std::atomic<int>> stepsMade = std::make_shared<std::atomic<int>>(0);
    QTimer ticker;
    QTimer pause; ///< Advice waits for the hand to rest.
    LatestJob solving{[this](const QString& cause) { giveUp(cause); }};
    LatestJob advising{[this](const QString& cause) { emit adviceFailed(cause); }, QThread::IdlePriority};

    void solveAgain();
    void advise();
    void giveUp(const QString& cause);
    void accept(std::vector<ComparedRun> solved);
};

} // namespace rootlens
