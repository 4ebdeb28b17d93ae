#pragma once

#include "core/solving/problem/explanation.h"
#include "core/solving/problem/parsed_problem.h"

#include <map>

namespace rootlens {

/// Rewrites text written for f(x) in the problem's own letters, such as v(t). If a method uses one of those
/// letters itself, the method's letter is replaced by another. Each text must be converted only once.
class ProblemNotation {
public:
    ProblemNotation() = default;
    ProblemNotation(const Formula& formula, const Form& form);
    explicit ProblemNotation(const ParsedProblem& task) : ProblemNotation(task.formula, task.form()) {}

    [[nodiscard]] std::string inTex(std::string_view tex) const;
    [[nodiscard]] std::string inMarkup(std::string_view markup) const;
    [[nodiscard]] Explanation in(Explanation explanation) const;
    /// The label of the x-axis, as markup; empty if the variable is x.
    [[nodiscard]] std::string axisName() const;

private:
    std::map<std::string, std::string, std::less<>> letters; ///< Maps a letter or Greek command to its TeX.
};

} // namespace rootlens
