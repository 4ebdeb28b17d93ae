#pragma once

#include "core/documents/homework/variants.h"

namespace rootlens {

inline constexpr int maxRowsOnASheet = 100;
inline constexpr std::size_t maxExercises = 5000;

/// One page of a lesson, in the variant that one student receives.
struct Exercise {
    std::shared_ptr<const Page> page;
    std::size_t pageNumber = 1; ///< The page's number in the lesson.
    TracePointer trace;
    int asked = 0; ///< The number of steps that the student must calculate.
    int rows = 0;  ///< Rows in the blank table. With a stopping rule, spare rows hide the number of steps.

    /// How many significant digits each answer should have.
    [[nodiscard]] int digits() const;
    /// The instructions, as paragraphs of markup. `goal`, if given, replaces the sentence on when to stop.
    [[nodiscard]] std::vector<std::string> instructions(const std::string& goal = "") const;
};

/// A lesson's problems, in a given number of variants. To save memory, each is solved again on demand.
class Assignment {
public:
    /// Finds the variants, which may be slow. Throws std::runtime_error with the cause if that fails.
    Assignment(const Lesson& lesson, std::size_t variants, const std::stop_token& cancel = {});

    /// The exercises of a variant, counted from 1.
    [[nodiscard]] std::vector<Exercise> variant(std::size_t number) const;
    [[nodiscard]] bool hasSeveralExercises() const { return parts.size() > 1; }

    std::string title; ///< Markup.
    std::size_t variantCount;
    bool isVaried = false;

private:
    struct Part {
        std::shared_ptr<const Page> page;
        std::size_t pageNumber;
        VariantSet variants;
    };
    std::vector<Part> parts;

    void add(const Lesson& lesson, std::size_t index, const std::stop_token& cancel);
};

/// The formula and its parameters' values, in markup, with every digit that the answers depend on.
std::string problemInFull(const ParsedProblem& task);

/// The significant digits that a worksheet asks for, when `trace` is a run of this page.
int digitsAsked(const Page& page, const Trace& trace);

/// The estimate of step k as a student should find it: 0 if it differs from 0 only by the computer's
/// rounding.
double handEstimate(const Trace& trace, int k);

/// The number of a run's steps that a student must calculate. `model` is the run of which it is a variant.
int stepsAsked(const Trace& trace, const Trace& model);

} // namespace rootlens
