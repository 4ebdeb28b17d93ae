#include "core/analysis/comparison.h"

#include "core/formulas/printer.h"
#include "core/formulas/reader/names.h"
#include "core/solving/methods/catalogue.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/iteration.h"
#include "core/solving/solver/formula_cache.h"
#include "core/solving/solver/given_starts.h"
#include "core/solving/solver/prepare.h"
#include "core/solving/solver/solver.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {
namespace {

/// Restates a problem from f(x) = 0 to x = g(x), or the reverse, so that it keeps the same roots.
Problem restated(const Problem& problem, const Form& form) {
    const auto read = formulaOf(problem);
    const auto* formula = std::get_if<Formula>(&read);
    if (formula == nullptr)
        return problem;
    std::string text = filled(form.restated, formula->variable, canonicalText(formula->tree));
    if (problem.parameters.contains(std::string(form.curve)) || !singleLetter(formula->variable))
        text.erase(0, text.find('=') + 1); // The heading would be taken for a product.
    if (formula->condition)
        text += ", " + canonicalText(*formula->condition);
    return problem.with(Field::Formula, text).with(Field::Unknown, formula->variable);
}

/// Splits a method spec into the method and its settings. An iteration formula may contain colons, so it
/// takes the rest of the spec, with or without its "iteration=" key.
std::vector<std::string> partsOf(const std::string& methodSpec) {
    std::vector<std::string> parts = split(methodSpec, ':');
    const Method* method = findMethod(trimmed(parts.front()));
    for (auto part = parts.begin() + 1;
         method != nullptr && method->withStarts != nullptr && part != parts.end(); ++part) {
        const auto field = fieldWithKey(trimmed(part->substr(0, part->find('='))));
        if (field.value_or(Field::Iteration) == Field::Iteration) {
            *part = (field ? "" : "iteration=") + join({part, parts.end()}, ":");
            parts.erase(part + 1, parts.end());
            break;
        }
    }
    return parts;
}

std::string ownNameOf(const std::string& methodSpec) {
    const Method* method = findMethod(trimmed(methodSpec.substr(0, methodSpec.find(':'))));
    return method != nullptr ? tr(method->name) : abridged(methodSpec, 40);
}

} // namespace

std::vector<ComparisonChoice> comparisonChoices() {
    std::vector<ComparisonChoice> choices;
    for (const Method* method : methodCatalogue()) {
        if (method->withStarts == nullptr) // A custom method is saved by methodSpecOf() instead.
            choices.push_back({std::string(method->id), tr(method->name)});
        for (const Variation& variation : method->variations)
            if (variation.offeredForComparison)
                choices.push_back(
                    {filled("%1:%2=%3", method->id, infoOf(variation.field).key, variation.value),
                     tr("%1, %2", tr(method->name), tr(variation.label))});
    }
    return choices;
}

std::vector<std::string> splitMethodSpecs(std::string_view list) {
    std::vector<std::string> methodSpecs;
    for (const std::string& piece : split(list, ',')) {
        const Method* last =
            methodSpecs.empty()
                ? nullptr
                : findMethod(trimmed(methodSpecs.back().substr(0, methodSpecs.back().find(':'))));
        const bool inIteration = last != nullptr && last->withStarts != nullptr &&
                                 methodSpecs.back().find(':') != std::string::npos;
        // A name goes on after a comma only if a space follows, so that a mistyped method is still reported.
        const bool inName = last != nullptr && piece.starts_with(' ') &&
                            methodSpecs.back().find(":name=") != std::string::npos;
        if ((inIteration || inName) && findMethod(trimmed(piece.substr(0, piece.find(':')))) == nullptr)
            methodSpecs.back() += "," + piece;
        else
            methodSpecs.push_back(piece);
    }
    return methodSpecs;
}

std::optional<std::string> nameInMethodSpec(const std::string& methodSpec) {
    for (const std::string& part : partsOf(methodSpec))
        if (const std::size_t mark = part.find('=');
            mark != std::string::npos && trimmed(part.substr(0, mark)) == "name")
            return givenNameOf({{Field::Name, part.substr(mark + 1)}});
    return std::nullopt;
}

std::string methodSpecOf(const ParsedProblem& task) {
    std::string methodSpec(task.method->id);
    if (const std::string name = givenNameOf(task.problem); !name.empty()) // A colon would end the name.
        methodSpec += ":name=" + join(split(name, ':'), " –");
    if (task.settings.precision)
        methodSpec += filled(":precision=%1:rounding=%2", *task.settings.precision,
                             task.problem.effective(Field::Rounding));
    for (const Field field : task.method->settings)
        // A newer setting is omitted if it has its default value, so that release 1.0 can open the lesson.
        if (field <= Field::MaxSteps || field == Field::Iteration ||
            task.problem.effective(field) != infoOf(field).fallback)
            methodSpec += filled(":%1=%2", infoOf(field).key,
                                 task.scaledDelta && field == Field::Delta ? shortest(task.settings.delta)
                                                                           : task.problem.effective(field));
    return methodSpec;
}

std::variant<Problem, InputError> problemForMethodSpec(const Problem& problem,
                                                       const std::string& methodSpec) {
    const std::vector<std::string> parts = partsOf(methodSpec);
    const Method* method = findMethod(trimmed(parts.front()));
    if (method == nullptr)
        return unknownMethod(parts.front());
    Problem changed = problem;
    if (isComplex(problem)) // The only complex start may be one that this method does not use.
        changed[Field::Complex] = "on";
    const Method* main = findMethod(problem.effective(Field::Method));
    if (main != nullptr && &formOf(*main) != &formOf(*method))
        changed = restated(problem, formOf(*method));
    for (const Variation& variation : method->variations)
        if (variation.offeredForComparison)
            changed[variation.field].clear();
    changed = withMethod(changed, std::string(method->id)).with(Field::Name, "");
    for (std::size_t i = 1; i < parts.size(); ++i) {
        const std::size_t mark = parts[i].find('=');
        const auto field = fieldWithKey(trimmed(parts[i].substr(0, mark)));
        if (!field || *field == Field::Formula || *field == Field::Method)
            return InputError{
                Field::Method,
                tr("“%1” is not a setting. Write a method and its setting like this: three-point:power=1.",
                   abridged(parts[i], 40))};
        changed[*field] = mark == std::string::npos ? "on" : parts[i].substr(mark + 1);
    }
    if (isComplex(changed) != isComplex(problem))
        return InputError{Field::Complex,
                          tr("The compared methods must all use real numbers, or all use complex numbers.")};
    return changed;
}

Problem mainProblemOf(const Problem& problem, const std::vector<std::string>& methodSpecs) {
    const auto takesTwoStarts = [&](const std::string& methodSpec) {
        const auto compared = problemForMethodSpec(problem, methodSpec);
        const auto* other = std::get_if<Problem>(&compared);
        const auto stated = statementOf(other != nullptr ? *other : problem);
        return std::holds_alternative<Statement>(stated) &&
               std::get<Statement>(stated).method->startNames.size() > 1;
    };
    if (methodSpecs.empty() || !trimmed(problem[Field::X0]).empty())
        return problem;
    const Problem explicitly = withExplicitX0(problem);
    return explicitly != problem && std::ranges::any_of(methodSpecs, takesTwoStarts) ? explicitly : problem;
}

std::vector<ComparedRun> compare(const TracePointer& main, const std::vector<std::string>& methodSpecs,
                                 const std::stop_token& cancel) {
    std::vector<ComparedRun> comparedRuns{{titleOf(main->task), main}};
    FormulaCache formulas;
    for (const std::string& methodSpec : methodSpecs) {
        const auto problem = problemForMethodSpec(main->task.problem, methodSpec);
        auto result = std::holds_alternative<Problem>(problem) ? formulas.prepare(std::get<Problem>(problem))
                                                               : std::get<InputError>(problem);
        const std::size_t settings = methodSpec.find(':');
        if (const auto* error = std::get_if<InputError>(&result)) {
            comparedRuns.push_back(
                {nameInMethodSpec(methodSpec).value_or(ownNameOf(methodSpec)), nullptr, error->message});
            continue;
        }
        const TracePointer trace = solve(std::get<ParsedProblem>(std::move(result)), cancel);
        const auto isSame = [&](const ComparedRun& other) {
            return other.trace && (!nameInMethodSpec(methodSpec) || other.title == titleOf(trace->task)) &&
                   other.trace->task.method == trace->task.method &&
                   other.trace->task.settings == trace->task.settings &&
                   other.trace->starts == trace->starts &&
                   (!trace->complex || other.trace->complex->starts == trace->complex->starts) &&
                   (!trace->task.iteration ||
                    sameShape(other.trace->task.iteration->expression, trace->task.iteration->expression));
        };
        if (std::ranges::any_of(comparedRuns, isSame))
            continue;
        std::string title = titleOf(trace->task);
        if (settings != std::string::npos && std::ranges::count(comparedRuns, title, &ComparedRun::title) > 0)
            title = tr("%1, %2", title, abridged(methodSpec.substr(settings + 1), 30));
        if (&trace->task.form() != &main->task.form())
            title = tr(trace->task.form().restatedTitle, title);
        comparedRuns.push_back({title, trace});
    }
    return comparedRuns;
}

std::vector<ComparedRun> compareEach(const TracePointer& main, const std::vector<std::string>& methodSpecs) {
    std::vector<ComparedRun> comparedRuns{{titleOf(main->task), main}};
    for (const std::string& methodSpec : methodSpecs)
        comparedRuns.push_back(compare(main, {methodSpec}).back());
    return comparedRuns;
}

int longestRun(const std::vector<ComparedRun>& comparedRuns) {
    int steps = 0;
    for (const ComparedRun& compared : comparedRuns)
        steps = std::max(steps, compared.trace ? compared.trace->stepCount() : 0);
    return steps;
}

} // namespace rootlens
