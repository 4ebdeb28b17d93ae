#include "core/compat/stopping.h"

#include "core/solving/solver/contexts.h"
#include "core/solving/solver/stopping_rules.h"

namespace rootlens {

int cyclePeriod(const Run& run) {
    return generic::cyclePeriod(run);
}

std::optional<Stop> reasonToStop(const Run& run, const ParsedProblem& task) {
    DoubleContext context(task);
    return generic::reasonToStop(
        run, context, generic::loopRules<double>(*task.method, task.settings, task.settings.tolerance));
}

} // namespace rootlens
