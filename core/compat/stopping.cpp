#include "core/compat/stopping.h"

#include "core/solving/solver/stopping_rules.h"
#include "core/solving/solver/task_rules.h"

namespace rootlens {

int cyclePeriod(const Run& run) {
    return generic::cyclePeriod(run);
}

std::optional<Stop> reasonToStop(const Run& run, const ParsedProblem& task) {
    return generic::reasonToStop(run, DoubleRules{task, task.settings, CountingFunction(task)});
}

} // namespace rootlens
