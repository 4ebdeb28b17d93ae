#pragma once

#include "core/documents/lesson.h"
#include "core/solving/problem/trace.h"

#include <stop_token>

namespace rootlens {

inline constexpr std::size_t maxVariants = 1000;

/// The fair variants of one page's problem, in the order of their numbers.
struct VariantSet {
    TracePointer model; ///< The lecturer's own run; or a typical one, where a name has only a range.
    std::vector<Problem> problems{};
    int longest = 0; ///< That any fair variant could take.
    bool isVaried = false;

    /// Throws std::runtime_error, saying why, if there are fewer.
    void require(std::size_t count) const;
};

/// At most `count` of them, and fewer if no more are found. Variant n is the same whatever the count. A page
/// that varies nothing has just its own problem. Throws std::runtime_error if the page cannot be solved.
VariantSet variantsOf(const Page& page, std::size_t count, const std::stop_token& cancel = {});

/// Variant `number`, solved. Throws std::runtime_error if there is none.
TracePointer variantRun(const Page& page, std::size_t number, const std::stop_token& cancel = {});

/// A name that is given values to take, although no page has a parameter or a start of that name.
std::optional<std::string> idleVariation(const Lesson& lesson);

/// Whether the problem says when to stop. If not, it would run to the last digit, which nobody does by hand.
bool saysWhenToStop(const ParsedProblem& task);

} // namespace rootlens
