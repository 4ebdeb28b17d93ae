#pragma once

#include "core/documents/homework/answers.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

struct MarkedAnswer {
    int k = 0;
    Answer given;
    std::optional<double> expected{};    ///< The run's own estimate; none if it has failed by then.
    std::optional<double> fromEarlier{}; ///< The right step from the answers before.
    bool right = false;
    bool follows = false;
    bool isRounding = false; ///< It is not right, but only rounding along the way has moved it.
    std::string mistake{};   ///< Markup; empty unless it is a known one.
    std::string remark{};    ///< Markup: the mark in words.

    /// It was the student's own mistake, made in this row.
    [[nodiscard]] bool isMistake() const { return given.value && !right && !follows; }
};

struct Marking {
    TracePointer run; ///< Carried on as far as the answers go.
    std::vector<MarkedAnswer> answers{};
    std::vector<std::string> notes{}; ///< Markup.

    /// The first mistake, if there is one.
    [[nodiscard]] const MarkedAnswer* firstMistake() const;
    [[nodiscard]] bool allRight() const;
    /// The worked lines of the step with the first slip, as markup.
    [[nodiscard]] std::vector<std::string> rightArithmetic() const;
    /// Two more than the student has used.
    [[nodiscard]] int digitsToShow() const;
};

/// Marks estimates that were worked by hand. The starts may stand before them.
Marking mark(const TracePointer& trace, std::vector<Answer> answers);

/// Every sum of step k, as markup, with or without the test of the stopping rule.
std::vector<std::string> workedLinesOf(const Trace& trace, int k, bool withStopTest);

/// "x_2", in the problem's letters.
std::string estimateName(const ParsedProblem& task, int k);

} // namespace rootlens
