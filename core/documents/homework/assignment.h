#pragma once

#include "core/documents/homework/variants.h"

namespace rootlens {

inline constexpr int maxRowsOnASheet = 100;
inline constexpr std::size_t maxExercises = 5000;

/// One page of a lesson, as one student gets it.
struct Exercise {
    std::shared_ptr<const Page> page;
    std::size_t pageNumber = 1; ///< In the lesson.
    TracePointer trace;
    int asked = 0; ///< How many steps are to be worked.
    int rows = 0;  ///< Of the empty table. Where a rule ends the work, they do not tell when.

    /// How many significant digits each answer should have.
    [[nodiscard]] int digits() const;
    /// What is to be done, in paragraphs of markup. `goal` takes the place of the words on when to stop.
    [[nodiscard]] std::vector<std::string> instructions(const std::string& goal = "") const;
};

/// A lesson's problems, in so many variants. They are solved again as they are wanted, to save memory.
class Assignment {
public:
    /// It may be slow. Throws std::runtime_error with the cause.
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

/// The formula and its values, in markup, with every digit that the answers rest on.
std::string problemInFull(const ParsedProblem& task);

/// How many of a run's steps a student is asked for, given the model that it is a variant of.
int stepsAsked(const Trace& trace, const Trace& model);

} // namespace rootlens
