#pragma once

#include "core/solving/methods/catalogue.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <QRandomGenerator>

#include <cmath>
#include <functional>
#include <numbers>

namespace rootlens::testing {

/// A function, and the distance from any x to its nearest true root.
struct Known {
    std::string formula;
    std::function<long double(long double)> distance;
};

/// Random problems whose answers are known.
struct KnownProblems {
    QRandomGenerator random{1303};

    Known randomFunction() {
        constexpr long double pi = std::numbers::pi_v<long double>;
        const int tenths = random.bounded(1, 40);
        const long double r = tenths / 10.0L;
        const auto at = [r](long double x) { return std::abs(x - r); };
        const auto none = [](long double) { return HUGE_VALL; };
        const auto every = [r](long double period) {
            return [=](long double x) { return std::abs(std::remainder(x - r, period)); };
        };
        const std::vector<Known> families{
            {"(x-%1)(x^2+1)", at},
            {"(x-%1)^2", at},
            {"(x-%1)^3 e^x", at},
            {"(x-%1)^4", at},
            {"x^2-2*%1x+%1^2", at},
            {"x^3-3*%1x^2+3*%1^2*x-%1^3", at},
            {"atan(x-%1)", at},
            {"exp(x-%1)-1", at},
            {"exp(x-%1)-1-(x-%1)", at},
            {"ln(x/%1)", at},
            {"sqrt(x)-sqrt(%1)", at},
            {"cbrt(x-%1)", at},
            {"|x-%1|", at},
            {"(x-%1)exp(-x^2)", at},
            {"1/x-1/%1", at},
            {"(x-%1)/(x-%1-0.01)", at},
            {"tanh(20(x-%1))", at},
            {"sqrt(|x-%1|)", at},
            {"x^2-%1", [r](long double x) { return std::abs(std::abs(x) - std::sqrt(r)); }},
            {"x^3(x^2+%1)", [](long double x) { return std::abs(x); }},
            {"sin(x-%1)", every(pi)},
            {"tan(x-%1)", every(pi)},
            {"1-cos(x-%1)", every(2 * pi)},
            {"x^2+%1", none},
            {"(x-%1)^2+1e-13", none},
            {"1/(x-%1)", none},
            {"1/(x-%1)^2", none},
            {"1/(x-%1)^3+(x-%1)", none},
            {"exp(-%1x)", none},
            {"exp(-x^2/%1)", none},
            {"sin(x^2)+1+%1", none},
            {"sec(x-%1)", none},
            {"%1/(1+x^2)", none},
            {"x<%1 ? x-%1-1 : x-%1+1", none},
            {"floor(x-%1)+0.5", none},
            {"sqrt(x)+%1", none},
            {"atan(x)+pi/2", none},
        };
        Known known = families[random.bounded(static_cast<quint32>(families.size()))];
        known.formula = filled(known.formula, "(" + shortest(tenths / 10.0) + ")");
        return known;
    }

    Problem randomProblem(const std::string& formula) {
        const Method* method = nullptr;
        while (method == nullptr || method->iteratesFormula)
            method = methodCatalogue()[random.bounded(static_cast<quint32>(methodCatalogue().size()))];
        const int variant = random.bounded(3);
        return {{Field::Formula, formula},
                {Field::Method, random.bounded(4) == 0 ? "three-point" : std::string(method->id)},
                {Field::X0, significant(random.bounded(10.0) - 4, random.bounded(2, 9))},
                {Field::Power, variant == 1 ? "1" : ""},
                {Field::Safeguard, variant == 2 ? "on" : ""}};
    }
};

} // namespace rootlens::testing
