#include "ui/model/root_finder.h"

#include "core/presentation/figures/search_figure.h"

namespace rootlens {

RootFinder::RootFinder(const Solution& solved) : solution(solved) {
    pause.setSingleShot(true);
    pause.setInterval(120);
    connect(&pause, &QTimer::timeout, this, &RootFinder::work);
    connect(&solution, &Solution::changed, this, &RootFinder::followRun);
    followRun();
}

void RootFinder::setFindsAll(bool on) {
    isOn = on;
    pause.start();
    emit rootsChanged();
}

void RootFinder::lookAt(Interval range) {
    if (std::exchange(inView, range) != range && isOn)
        pause.start();
}

void RootFinder::followRun() {
    proving.cancel();
    provedRun.reset();
    if (std::exchange(proved, std::nullopt))
        emit proofChanged();
    // The roots outlast a change of start or of method, but not of the function.
    const auto isSameFunction = [&](const ParsedProblem& task) {
        return task.problem[Field::Formula] == searchedTask->problem[Field::Formula] &&
               task.problem.parameters == searchedTask->problem.parameters &&
               sameShape(task.residual.tree(), searchedTask->residual.tree());
    };
    if (searchedTask && (!solution.trace() || !isSameFunction(solution.trace()->task))) {
        searching.cancel();
        searchedTask.reset();
        search.reset();
        emit rootsChanged();
    }
    pause.start();
}

void RootFinder::work() {
    if (!solution.isCurrent())
        return;
    const TracePointer run = solution.trace();
    if (std::exchange(provedRun, run) != run && run->root())
        proving.start([run](const std::stop_token& cancel) { return proofOf(*run, cancel); },
                      [this](const std::optional<Proof>& found) {
                          proved = found;
                          emit proofChanged();
                      });
    if (!isOn || inView.width() <= 0 || (search && search->range == inView))
        return;
    searchedTask = run->task;
    searching.start(
        [run, range = inView](const std::stop_token& cancel) {
            return findRootsOf(run->task, range, rootsInFigure, cancel);
        },
        [this](RootSearch found) {
            search = std::move(found);
            emit rootsChanged();
        });
}

} // namespace rootlens
