#pragma once

#include "core/solving/problem/explanation.h"
#include "core/solving/problem/parsed_problem.h"

#include <map>

namespace rootlens {

/// Puts a problem's own letters into words that were written for f(x): v(t), say. A method's letter that
/// one of them would be mistaken for gives way to another. Each text goes through it just once.
class ProblemNotation {
public:
    ProblemNotation() = default;
    ProblemNotation(const Formula& formula, const Form& form);
    explicit ProblemNotation(const ParsedProblem& task) : ProblemNotation(task.formula, task.form()) {}

    [[nodiscard]] std::string inTex(std::string_view tex) const;
    [[nodiscard]] std::string inMarkup(std::string_view markup) const;
    [[nodiscard]] Explanation in(Explanation explanation) const;
    /// Markup for the end of the axis; empty for x, which goes without saying.
    [[nodiscard]] std::string axisName() const;

private:
    std::map<std::string, std::string, std::less<>> letters; ///< Letters and Greek commands, to TeX.
};

} // namespace rootlens
