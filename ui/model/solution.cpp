#include "ui/model/solution.h"

#include "core/solving/solver/prepare.h"
#include "core/solving/solver/solver.h"

namespace rootlens {
namespace {

/// Most problems take microseconds, and are solved on the spot so that no frame shows the old run.
bool isQuick(const ParsedProblem& task, std::size_t methodSpecs) {
    // A run that is cut short is also followed to its end, which can be far off if it is slow.
    const bool goesOn = task.settings != task.settings.tightest();
    const auto steps = static_cast<std::size_t>(task.settings.maxSteps) + (goesOn ? 1000U : 300U);
    return task.given.tree().nodes.size() * steps * (methodSpecs + 1) <= 100'000;
}

} // namespace

Solution::Solution(const Document& solved) : document(solved) {
    connect(&document, &Document::changed, this, &Solution::solveAgain);
    pause.setSingleShot(true);
    pause.setInterval(100);
    connect(&pause, &QTimer::timeout, this, &Solution::advise);
    ticker.setInterval(150);
    connect(&ticker, &QTimer::timeout, this, [this] {
        if (!solving.isPending())
            ticker.stop();
        emit progressed();
    });
    solveAgain();
}

void Solution::solveAgain() {
    const Page& page = document.page();
    if (asked && asked->first == page.problem && asked->second == page.rivals)
        return;
    asked = {page.problem, page.rivals};
    solving.cancel();
    advising.cancel();
    pause.stop();
    nextTry.reset();
    fault.reset();
    auto prepared = prepare(page.problem);
    if (auto* task = std::get_if<ParsedProblem>(&prepared)) {
        const bool quick = isQuick(*task, page.rivals.size()) && !task->settings.precision &&
                           std::ranges::none_of(page.rivals, [](const std::string& methodSpec) {
                               return methodSpec.find("precision") != std::string::npos;
                           });
        stepsMade = std::make_shared<std::atomic<int>>(0);
        const auto work = [solvable = std::move(*task), methodSpecs = page.rivals,
                           made = stepsMade](const std::stop_token& cancel) {
            return compare(solve(solvable, cancel, [&](int steps) { *made = steps; }), methodSpecs, cancel);
        };
        if (quick)
            return accept(work({}));
        solving.start(work, [this](std::vector<ComparedRun> solved) { accept(std::move(solved)); });
        solving.waitBriefly(12);
        if (!solving.isPending())
            return;
        ticker.start();
    } else {
        fault = std::get<InputError>(prepared);
    }
    emit changed();
}

void Solution::solveAfresh() {
    asked.reset();
    solveAgain();
}

void Solution::cancel() {
    if (!solving.isPending())
        return;
    solving.cancel();
    asked.reset();
    fault = InputError{
        Field::Precision,
        tr("The run was cancelled. Change the problem, or use fewer digits or steps.").toStdString()};
    emit changed();
}

void Solution::giveUp(const QString& cause) {
    fault = InputError{Field::Formula, tr("The run could not be finished. %1").arg(cause).toStdString()};
    emit changed();
}

void Solution::accept(std::vector<ComparedRun> solved) {
    runs = std::move(solved);
    if (!trace()->succeeded())
        pause.start();
    emit changed();
}

void Solution::advise() {
    advising.start([failed = trace()](const std::stop_token& cancel) { return adviceFor(*failed, cancel); },
                   [this](std::optional<Advice> found) {
                       nextTry = std::move(found);
                       emit adviceChanged();
                   });
}

} // namespace rootlens
