#include "core/solving/solver/stopping.h"

#include "core/solving/solver/stopping_rules.h"
#include "core/solving/solver/task_rules.h"

namespace rootlens {

int cyclePeriod(const Run& run) {
    return generic::cyclePeriod(run);
}

std::optional<Stop> reasonToStop(const Run& run, const Task& task) {
    return generic::reasonToStop(run, TaskRules{task, task.settings, Probe(task)});
}

} // namespace rootlens
