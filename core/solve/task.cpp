#include "core/solve/task.h"

#include "core/formula/evaluator.h"
#include "core/formula/floats.h"
#include "core/solve/catalogue.h"
#include "core/solve/sign_search.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {
namespace {

/// Reads fields one after another and remembers the first fault.
class FieldReader {
public:
    explicit FieldReader(const Problem& source) : problem(source) {}

    std::optional<InputError> fault;

    void require(bool holds, Field field, const char* message) {
        if (!holds && !fault)
            fault = InputError{field, tr(message), {0, decodeUtf8(problem[field]).size()}};
    }

    double number(Field field) {
        const auto read =
            readNumber(trimmed(problem[field]).empty() ? problem.effective(field) : problem[field]);
        if (const auto* value = std::get_if<double>(&read))
            return *value;
        if (!fault)
            fault =
                InputError{field, std::get<FormulaError>(read).message, std::get<FormulaError>(read).span};
        return notANumber;
    }

    std::optional<double> numberUnless(Field field, std::string_view words) {
        const std::string text = lowerCase(problem.effective(field));
        return text.empty() || listsWord(words, text) ? std::nullopt : std::optional(number(field));
    }

    bool isOn(Field field) {
        const std::string text = lowerCase(problem.effective(field));
        require(listsWord("on true yes 1 off false no 0", text), field,
                trLater("This setting is “on” or “off”."));
        return listsWord("on true yes 1", text);
    }

private:
    const Problem& problem;
};

Settings readSettings(FieldReader& read, const Method& method) {
    Settings settings;
    const auto uses = [&](Field field) { return std::ranges::count(method.settings, field) > 0; };
    if (uses(Field::Power))
        settings.power = read.numberUnless(Field::Power, "auto variable");
    if (uses(Field::PowerLimit))
        settings.powerLimit = read.numberUnless(Field::PowerLimit, "none off");
    if (uses(Field::Delta))
        settings.delta = read.number(Field::Delta);
    if (uses(Field::Beta))
        settings.beta = read.number(Field::Beta);
    if (uses(Field::Safeguard))
        settings.safeguard = read.isOn(Field::Safeguard);
    settings.tolerance = read.number(Field::Tolerance);
    const double steps = read.number(Field::MaxSteps);
    const bool stepsFit = steps >= 0 && steps <= mostSteps && steps == std::floor(steps);
    settings.maxSteps = stepsFit ? static_cast<int>(steps) : 0;

    read.require(settings.powerLimit.value_or(1) > 0, Field::PowerLimit,
                 trLater("The limit on N must be above 0, or “none”."));
    read.require(settings.delta > 0, Field::Delta, trLater("δ must be above 0."));
    read.require(settings.beta > 0, Field::Beta, trLater("β must be above 0."));
    read.require(settings.tolerance >= 0, Field::Tolerance, trLater("The tolerance cannot be negative."));
    read.require(stepsFit, Field::MaxSteps,
                 trLater("The number of steps is a whole number from 0 to 10,000, which is the limit."));
    return settings;
}

std::variant<ParameterValues, InputError> readParameters(const Problem& problem, const Formula& formula) {
    ParameterValues values;
    for (const std::string& name : formula.parameters) {
        const Span place = std::ranges::find(formula.tree.nodes, name, &Node::name)->span;
        const auto given = problem.parameters.find(name);
        if (given == problem.parameters.end())
            return InputError{Field::Formula,
                              tr("The parameter %1 has no value. Give it one, as in --set %1=2.", name),
                              place, name};
        const auto read = readNumber(given->second);
        if (const auto* error = std::get_if<FormulaError>(&read))
            return InputError{Field::Formula, tr("The value of %1: %2", name, error->message), place, name};
        values[name] = std::get<double>(read);
    }
    return values;
}

InputError bracketError(const GivenStarts& given, const Evaluator& f) {
    const double a = given[0].value_or(0);
    if (!given[1])
        return {Field::X1,
                tr("No sign change was found on either side of %1. Give the other end of a bracket.",
                   shortest(a))};
    return {Field::X1,
            tr("There is no sign change in this bracket: f(%1) = %2 and f(%3) = %4. Move one end.",
               shortest(a), significant(f(a), 6), shortest(*given[1]), significant(f(*given[1]), 6))};
}

std::optional<InputError> repeatedStart(const std::vector<double>& starts) {
    for (std::size_t i = 1; i < starts.size(); ++i)
        if (std::ranges::count(starts.begin(), starts.begin() + static_cast<std::ptrdiff_t>(i), starts[i]) >
            0)
            return InputError{startFields[i],
                              tr("The starts must differ, but two of them are %1.", shortest(starts[i]))};
    return std::nullopt;
}

} // namespace

std::variant<Formula, FormulaError> formulaOf(const Problem& problem) {
    const Method* method = findMethod(problem.effective(Field::Method));
    ReadOptions options{.iteration = method != nullptr && method->iteratesFormula};
    for (const auto& parameter : problem.parameters)
        options.knownParameters.insert(parameter.first);
    return readFormula(problem[Field::Formula], options);
}

std::optional<std::vector<double>> completeStarts(const Method& method, const GivenStarts& given,
                                                  const std::function<double(double)>& f) {
    std::vector starts{given[0].value_or(0)};
    if (!method.needsBracket) {
        const double spacing = std::max(0.1, 1e-9 * std::abs(starts[0]));
        for (std::size_t i = 1; i < method.startNames.size(); ++i)
            starts.push_back(given[i].value_or(*std::ranges::max_element(starts) + spacing));
        return starts;
    }
    const double fa = f(starts[0]);
    if (!given[1] && std::isfinite(fa) && fa != 0) {
        const auto change = findSignChange(f, {starts[0], fa}, {.firstReach = 0.5, .growth = 2});
        if (!change)
            return std::nullopt;
        starts.push_back(change->second.x);
        return starts;
    }
    starts.push_back(given[1].value_or(starts[0] + std::max(1.0, std::abs(starts[0]) / 2)));
    const double fb = f(starts[1]);
    const bool sameSign =
        std::isfinite(fa) && std::isfinite(fb) && fa != 0 && fb != 0 && !oppositeSigns(fa, fb);
    return sameSign ? std::nullopt : std::optional(starts);
}

std::variant<Task, InputError> prepareForSweep(const Problem& problem) {
    const Method* method = findMethod(problem.effective(Field::Method));
    if (method == nullptr)
        return unknownMethod(problem[Field::Method]);
    auto formula = formulaOf(problem);
    if (const auto* error = std::get_if<FormulaError>(&formula))
        return InputError{Field::Formula, error->message, error->span};
    const auto parameters = readParameters(problem, std::get<Formula>(formula));
    if (const auto* error = std::get_if<InputError>(&parameters))
        return *error;

    FieldReader read(problem);
    GivenStarts givenStarts;
    for (std::size_t i = 0; i < method->startNames.size(); ++i)
        givenStarts[i] = read.numberUnless(startFields[i], "");
    const Settings settings = readSettings(read, *method);
    if (read.fault)
        return *read.fault;

    const Program given(std::get<Formula>(formula).tree, std::get<ParameterValues>(parameters));
    const Program residual = method->iteratesFormula ? given.minusVariable() : given;
    if (!Evaluator::accepts(residual))
        return InputError{
            Field::Formula,
            tr("Written out in full, the formula passes 20,000 characters, which is the limit.")};
    return Task{problem,
                std::get<Formula>(std::move(formula)),
                std::get<ParameterValues>(parameters),
                method,
                settings,
                given,
                residual,
                givenStarts,
                {}};
}

std::variant<Task, InputError> prepare(const Problem& problem) {
    auto prepared = prepareForSweep(problem);
    auto* task = std::get_if<Task>(&prepared);
    if (task == nullptr)
        return prepared;
    std::optional<Evaluator> f;
    if (task->method->needsBracket)
        f.emplace(task->residual);
    const auto starts = completeStarts(*task->method, task->givenStarts, [&](double x) { return (*f)(x); });
    if (!starts)
        return bracketError(task->givenStarts, *f);
    if (const auto error = repeatedStart(*starts))
        return *error;
    task->starts = *starts;
    return prepared;
}

Problem withMethod(const Problem& problem, const std::string& methodId) {
    Problem changed = problem.with(Field::Method, methodId);
    const auto task = prepare(changed);
    const auto* error = std::get_if<InputError>(&task);
    if (error != nullptr && (error->field == Field::X1 || error->field == Field::X2))
        return changed.with(Field::X1, "").with(Field::X2, "");
    return changed;
}

} // namespace rootlens
