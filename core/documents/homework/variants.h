#pragma once

#include "core/documents/lesson.h"
#include "core/solving/problem/trace.h"

#include <stop_token>

namespace rootlens {

inline constexpr std::size_t maxVariants = 1000;

/// The fair variants of one page's problem, in the order of their numbers. A variant is fair if it has its
/// own answers, ends as the model run does, and needs about as many steps.
struct VariantSet {
    /// The lecturer's own run, or a typical run if a varied name has no value of its own.
    TracePointer model;
    std::vector<Problem> problems{};
    int longest = 0; ///< The most steps that a fair variant could take.
    bool isVaried = false;

    /// Throws std::runtime_error, with an explanation, if there are fewer than `count` variants.
    void require(std::size_t count) const;
};

/// Finds up to `count` fair variants. Variant n is the same whatever the count. A page that varies nothing
/// has just its own problem. Throws std::runtime_error if the page cannot be solved.
VariantSet variantsOf(const Page& page, std::size_t count, const std::stop_token& cancel = {});

/// Variant `number`, solved. Throws std::runtime_error if there is none.
TracePointer variantRun(const Page& page, std::size_t number, const std::stop_token& cancel = {});

/// A name that the lesson varies although no page has a parameter or a start of that name, if there is one.
std::optional<std::string> idleVariation(const Lesson& lesson);

/// Whether the problem says when to stop. Otherwise it runs to full precision, which nobody does by hand.
bool saysWhenToStop(const ParsedProblem& task);

} // namespace rootlens
