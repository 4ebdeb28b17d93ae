#include "core/presentation/words/prediction.h"

#include "core/presentation/words/mistakes.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/problem_notation.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <cmath>

namespace rootlens {

std::string assessGuess(const Trace& trace, int k, double guess, GuessKind kind) {
    const double answer = trace.at(k).x;
    const double length = std::abs(answer - trace.at(k - 1).x);
    const double miss = std::abs(guess - answer);
    const std::string shown = tex(answer, digitsToResolve(answer, length, 6));
    if (!std::isfinite(answer))
        return tr("This step does not give a finite estimate.");
    if (miss <= 0.01 * length)
        return miss == 0 ? tr("Exactly right: $%1$.", shown)
                         : tr("Correct: the new estimate is $%1$, and you were only $%2$ away.", shown,
                              tex(miss, 2));
    if (kind == GuessKind::Typed) {
        std::optional<Mistake> nearest;
        for (const Mistake& mistake : mistakesAt(trace, k))
            if (std::abs(guess - mistake.value) <
                (nearest ? std::abs(guess - nearest->value) : 0.03 * std::abs(mistake.value - answer)))
                nearest = mistake;
        if (nearest)
            return tr("%1 The new estimate is $%2$.", nearest->words, shown);
    }
    if (miss <= 0.15 * length)
        return tr("Close: the new estimate is $%1$. You were $%2$ away, which is %3% of the step.", shown,
                  tex(miss, 2), withDecimals(100 * miss / length, 0));
    return tr("Not quite: the new estimate is $%1$, and you were $%2$ away.", shown, tex(miss, 2));
}

std::string predictionQuestion(const Trace& trace, int k) {
    return ProblemNotation(trace.task)
        .inMarkup(tr("Where will $x_{%1}$ be?", trace.task.method->subscript(k)));
}

} // namespace rootlens
