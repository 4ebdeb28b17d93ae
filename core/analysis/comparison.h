#pragma once

#include "core/solving/problem/trace.h"

#include <stop_token>

// A rival is a method to compare, written as its id with any changed settings: "three-point:power=1".
namespace rootlens {

inline constexpr std::size_t mostRivals = 15;

struct RivalChoice {
    std::string rival;
    std::string label;
};

/// Every method, and the variations of each that are worth comparing.
std::vector<RivalChoice> rivalChoices();
/// The rivals in a list parted by commas. A comma inside an iteration stays there.
std::vector<std::string> splitRivals(std::string_view list);

/// The problem's own method with all its settings, to compare later changes against.
std::string rivalFrom(const Task& task);

/// The problem as the rival would be given it.
std::variant<Problem, InputError> problemForRival(const Problem& problem, const std::string& rival);

/// A run, or why the method could not start.
struct Contender {
    std::string title;
    TracePointer trace;
    std::string refusal{};
};

/// The main run, then one for each rival that differs from it.
std::vector<Contender> compare(const TracePointer& main, const std::vector<std::string>& rivals,
                               const std::stop_token& cancel = {});
/// The same with one contender for each rival, even one that repeats another.
std::vector<Contender> compareEach(const TracePointer& main, const std::vector<std::string>& rivals);

int longestRun(const std::vector<Contender>& contenders);

} // namespace rootlens
