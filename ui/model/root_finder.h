#pragma once

#include "core/analysis/proof.h"
#include "ui/model/latest_job.h"
#include "ui/model/solution.h"

#include <QTimer>

namespace rootlens {

/// Works out in the background what can be proved: of the run's root, and on request of all roots in view.
class RootFinder : public QObject {
    Q_OBJECT

public:
    explicit RootFinder(const Solution& solved);

    void setFindsAll(bool on);
    [[nodiscard]] bool findsAll() const { return isOn; }
    void lookAt(Interval range);
    /// Null until they are known for the present formula.
    [[nodiscard]] const RootSearch* roots() const { return isOn && search ? &*search : nullptr; }
    /// None until it is known for the present run, and for a run with no root.
    [[nodiscard]] const std::optional<Proof>& proof() const { return proved; }
    [[nodiscard]] bool isUpToDate() const {
        return !pause.isActive() && !searching.isPending() && !proving.isPending();
    }

signals:
    void rootsChanged();
    void proofChanged();
    void failed(const QString& cause);

private:
    const Solution& solution;
    bool isOn = false;
    Interval inView{};
    std::optional<ParsedProblem> searchedTask;
    std::optional<RootSearch> search;
    std::optional<Proof> proved;
    TracePointer provedRun;
    QTimer pause; ///< The work waits for the hand to rest.
    LatestJob searching{[this](const QString& cause) { emit failed(cause); }};
    LatestJob proving{[this](const QString& cause) { emit failed(cause); }};

    void followRun();
    void work();
};

} // namespace rootlens
