#pragma once

#include "core/formulas/compiled_expression.h"

#include <memory>

namespace rootlens {

/// Computes f with muParser, in the order written. Each thread needs its own.
class Evaluator {
public:
    explicit Evaluator(const CompiledExpression& expression);
    Evaluator(Evaluator&&) noexcept;
    Evaluator& operator=(Evaluator&&) noexcept;
    Evaluator(const Evaluator&) = delete; // A copied mu::Parser would read the original's variable.
    Evaluator& operator=(const Evaluator&) = delete;
    ~Evaluator();

    double operator()(double x) const;

    /// Whether the program is within muParser's limit on the length of its text.
    static bool accepts(const CompiledExpression& expression);

private:
    struct Engine;
    std::unique_ptr<Engine> engine;
};

} // namespace rootlens
