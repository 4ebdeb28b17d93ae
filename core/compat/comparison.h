#pragma once

#include "core/analysis/comparison.h"

namespace rootlens {

using Contender [[deprecated("Use ComparedRun.")]] = ComparedRun;
using RivalChoice [[deprecated("Use ComparisonChoice.")]] = ComparisonChoice;
[[deprecated("Use maxComparedMethods.")]] inline constexpr auto mostRivals = maxComparedMethods;

[[deprecated("Use comparisonChoices().")]] inline std::vector<ComparisonChoice> rivalChoices() {
    return comparisonChoices();
}

[[deprecated("Use splitMethodSpecs().")]] inline std::vector<std::string> splitRivals(std::string_view list) {
    return splitMethodSpecs(list);
}

[[deprecated("Use methodSpecOf().")]] inline std::string rivalFrom(const ParsedProblem& task) {
    return methodSpecOf(task);
}

[[deprecated("Use problemForMethodSpec().")]] inline std::variant<Problem, InputError>
problemForRival(const Problem& problem, const std::string& methodSpec) {
    return problemForMethodSpec(problem, methodSpec);
}

} // namespace rootlens
