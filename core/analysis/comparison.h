#pragma once

#include "core/solving/problem/trace.h"

#include <stop_token>

// A rival is a method to compare, written as its id with any changed settings: "three-point:power=1".
namespace rootlens {

inline constexpr std::size_t maxComparedMethods = 15;

struct ComparisonChoice {
    std::string rival; ///< The method spec.
    std::string label;
};

/// Every method, and the variations of each that are worth comparing.
std::vector<ComparisonChoice> comparisonChoices();
/// The rivals in a list parted by commas. A comma inside an iteration stays there.
std::vector<std::string> splitMethodSpecs(std::string_view list);

/// The problem's own method with all its settings, to compare later changes against.
std::string methodSpecOf(const ParsedProblem& task);

/// The problem as the rival would be given it.
std::variant<Problem, InputError> problemForMethodSpec(const Problem& problem, const std::string& methodSpec);

/// A run, or why the method could not start.
struct ComparedRun {
    std::string title;
    TracePointer trace;
    std::string refusal{};
};

/// The main run, then one for each rival that differs from it.
std::vector<ComparedRun> compare(const TracePointer& main, const std::vector<std::string>& methodSpecs,
                                 const std::stop_token& cancel = {});
/// The same with one contender for each rival, even one that repeats another.
std::vector<ComparedRun> compareEach(const TracePointer& main, const std::vector<std::string>& methodSpecs);

int longestRun(const std::vector<ComparedRun>& comparedRuns);

} // namespace rootlens
