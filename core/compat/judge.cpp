#include "core/compat/judge.h"

#include "core/solving/verdict/double_evidence.h"
#include "core/solving/verdict/verdict_rules.h"

namespace rootlens {

Judge::Judge(const ParsedProblem& judged, const CountingFunction& probe) : task(judged), f(probe) {}

Outcome Judge::operator()(const Run& run) {
    DoubleEvidence evidence(task, f);
    return judgeRun(run, *task.method, evidence);
}

} // namespace rootlens
