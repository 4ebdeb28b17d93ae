#pragma once

#include "core/solving/methods/catalogue.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <random>

namespace rootlens::testing {

/// Formulas whose roots nobody chose: simple, multiple, beside poles, and missing by a hair.
class RandomFormulas {
public:
    explicit RandomFormulas(unsigned seed) : dice(seed) {}

    std::string next() {
        const std::string u = term(2);
        const std::string a = number();
        switch (dice() % 12) {
        case 0: return filled("(%1-%2)^%3", u, a, 2 + pick(3));
        case 1:
            return filled("(%1)^2-2*%2*(%1)+%2^2+%3", u, a,
                          oneOf({"0", "1e-9", "-1e-12", "1e-14", "-1e-17", "1e-20"}));
        case 2: return filled("(%1-%2)/(%3)", u, a, term(1));
        case 3: return filled("%1*(%2-%3)", oneOf({"1e-30", "1e-9", "1e12", "1e100"}), u, term(1));
        case 4: return filled("(%1-%2)*(%3)", u, a, term(2));
        default: return filled("%1-(%2)+%3", u, term(2), a);
        }
    }

    Problem problemFor(const std::string& formula) {
        const Method& method = *methodCatalogue().at(dice() % methodCatalogue().size());
        Problem problem{{Field::Formula, method.iteratesFormula ? "x-(" + formula + ")/4" : formula},
                        {Field::Method, std::string(method.id)},
                        {Field::X0, shortest((pick(8001) - 4000) / 1000.0)}};
        problem[Field::Tolerance] = oneOf({"", "", "1e-1", "1e-3", "1e-6", "1e-10", "1e-13"});
        problem[Field::Stop] = oneOf(
            {"paper", "paper", "step", "relative", "residual", method.needsBracket ? "bracket" : "paper"});
        problem[Field::Iterations] = oneOf({"", "", "", "", "", "3", "12"});
        problem[Field::Safeguard] = oneOf({"", "on"});
        problem[Field::Fit] = oneOf({"", "", "", "exact"});
        return problem;
    }

private:
    std::mt19937 dice;

    int pick(unsigned count) { return static_cast<int>(dice() % count); }
    std::string oneOf(std::initializer_list<const char*> texts) {
        return std::data(texts)[dice() % texts.size()];
    }
    std::string number() { return shortest((1 + pick(40)) / 10.0); }

    std::string term(int depth) {
        if (depth == 0)
            return filled(oneOf({"x", "x", "%1*x", "(x-%1)", "(x+%1)"}), number());
        const std::string u = term(depth - 1);
        if (dice() % 3 == 0)
            return filled(oneOf({"(%1+%2)", "(%1-%2)", "%1*%2", "(%1)/(%2)"}), u, term(depth - 1));
        return filled(oneOf({"%1", "%1", "(%1)^2", "(%1)^3", "sin(%1)", "cos(%1)", "tan(%1)", "exp(%1)",
                             "exp(-(%1))", "ln(%1)", "sqrt(%1)", "atan(%1)", "tanh(%1)", "abs(%1)",
                             "cbrt(%1)", "erf(%1)", "asin(%1)", "floor(%1)", "cosh(%1)"}),
                      u);
    }
};

} // namespace rootlens::testing
