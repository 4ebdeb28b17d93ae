#pragma once

#include "core/formulas/compiled_expression.h"

#include <memory>

namespace rootlens {

/// Evaluates f with muParser, in the order in which it is written. Each thread needs its own evaluator.
class Evaluator {
public:
    explicit Evaluator(const CompiledExpression& expression);
    Evaluator(Evaluator&&) noexcept;
    Evaluator& operator=(Evaluator&&) noexcept;
    Evaluator(const Evaluator&) = delete; // A copied mu::Parser would read the original's variable.
    Evaluator& operator=(const Evaluator&) = delete;
    ~Evaluator();

    double operator()(double x) const;

    /// Whether the expression's text is within muParser's length limit.
    [[deprecated("Every expression can now be evaluated.")]] static bool
    accepts(const CompiledExpression& expression);

private:
    struct Engine;
    std::unique_ptr<Engine> engine;
};

} // namespace rootlens
