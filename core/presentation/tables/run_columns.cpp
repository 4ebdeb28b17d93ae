#include "core/presentation/tables/run_columns.h"

#include "core/analysis/convergence.h"
#include "core/presentation/tables/precise_cells.h"
#include "core/solving/methods/catalogue.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/true_root.h"
#include "core/text/markup.h"
#include "core/text/markup_output.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

using ColumnStyle = TableColumn::Style;
using Reader = std::optional<double> (*)(const Trace&, int);

/// The ends of the bracket that step k's estimate came from, left first.
Point endOfBracket(const Trace& trace, int k, bool left) {
    const Samples& ends = trace.step(k).samples;
    return (ends[0].x < ends[1].x) == left ? ends[0] : ends[1];
}

std::optional<double> relativeErrorAt(const Trace& trace, int k) {
    const auto error = errorAt(trace, k);
    const double root = std::abs(trueRoot(trace).value_or(0));
    return error && root > trueRootUncertainty(trace) ? std::optional(*error / root) : std::nullopt;
}

std::optional<double> inPerCent(std::optional<double> share) {
    return share ? std::optional(100 * *share) : std::nullopt;
}

/// The books' definition: x has t significant digits right if its relative error is below 5 × 10⁻ᵗ.
Cell correctDigitsAt(const Trace& trace, int k) {
    const auto error = relativeErrorAt(trace, k);
    if (!error || !std::isfinite(*error))
        return {};
    const double known = trueRootUncertainty(trace) / std::abs(trueRoot(trace).value_or(1));
    return std::max(0LL, std::llround(std::ceil(-std::log10(std::max(*error, known) / 5)) - 1));
}

std::optional<double> errorRatioAt(const Trace& trace, int k) {
    const auto before = stepLengthAt(trace, k) ? measurableErrorAt(trace, k - 1) : std::nullopt;
    const auto after = measurableErrorAt(trace, k);
    return before && after ? std::optional(*after / *before) : std::nullopt;
}

struct SharedColumn {
    std::string_view key;
    std::string_view otherKeys; ///< Parted by spaces.
    const char* label;
    std::string_view heading; ///< Markup: %1 is the estimate, %2 the one before, %3 the curve's letter.
    ColumnStyle style;
    Reader read; ///< Null for the count of correct digits.
    enum class Needs { Nothing, Bracket, Root } needs = Needs::Nothing;
};

// clang-format off
constexpr auto sharedColumns = std::to_array<SharedColumn>({
    {"left", "a xl", trLater("Left end, a"), "$a$", ColumnStyle::Position,
     [](const Trace& run, int k) { return std::optional(endOfBracket(run, k, true).x); }, SharedColumn::Needs::Bracket},
    {"right", "b xu", trLater("Right end, b"), "$b$", ColumnStyle::Position,
     [](const Trace& run, int k) { return std::optional(endOfBracket(run, k, false).x); }, SharedColumn::Needs::Bracket},
    {"fa", "f(a)", trLater("f(a)"), "$f(a)$", ColumnStyle::Size,
     [](const Trace& run, int k) { return std::optional(endOfBracket(run, k, true).y); }, SharedColumn::Needs::Bracket},
    {"fb", "f(b)", trLater("f(b)"), "$f(b)$", ColumnStyle::Size,
     [](const Trace& run, int k) { return std::optional(endOfBracket(run, k, false).y); }, SharedColumn::Needs::Bracket},
    {"width", "b-a", trLater("Width of the bracket"), "$b-a$", ColumnStyle::Size,
     [](const Trace& run, int k) { return std::optional(endOfBracket(run, k, false).x - endOfBracket(run, k, true).x); },
     SharedColumn::Needs::Bracket},
    {"derivative", "df f' f′ f'(x) g'", trLater("Derivative at the estimate"), "$%3'(%1)$", ColumnStyle::Size,
     [](const Trace& run, int k) { return std::optional(run.task.given.jet(run.at(k).x).first); }},
    {"step", "dx", trLater("Step, with its sign"), "$%1-%2$", ColumnStyle::Size,
     [](const Trace& run, int k) { return stepLengthAt(run, k) ? std::optional(run.at(k).x - run.at(k - 1).x) : std::nullopt; }},
    {"approximate_error", "ea", trLater("Approximate error"), "$|E_a|$", ColumnStyle::Size, stepLengthAt},
    {"relative_error", "ea_relative", trLater("Approximate error, relative"), "$|\\varepsilon_a|$", ColumnStyle::Size, relativeChangeAt},
    {"relative_error_percent", "ea_percent ea%", trLater("Approximate error, per cent"), "$|\\varepsilon_a|$ (%)", ColumnStyle::Percent,
     [](const Trace& run, int k) { return inPerCent(relativeChangeAt(run, k)); }},
    {"error", "et true_error", trLater("True error"), "$|%1-r|$", ColumnStyle::Size,
     [](const Trace& run, int k) { return errorAt(run, k); }, SharedColumn::Needs::Root},
    {"true_relative", "et_relative", trLater("True error, relative"), "$|\\varepsilon_t|$", ColumnStyle::Size, relativeErrorAt, SharedColumn::Needs::Root},
    {"true_percent", "et_percent et%", trLater("True error, per cent"), "$|\\varepsilon_t|$ (%)", ColumnStyle::Percent,
     [](const Trace& run, int k) { return inPerCent(relativeErrorAt(run, k)); }, SharedColumn::Needs::Root},
    {"digits", "correct_digits", trLater("Correct digits"), "digits", ColumnStyle::Count, nullptr, SharedColumn::Needs::Root},
    {"ratio", "", trLater("Ratio of successive errors"), "$e_k/e_{k-1}$", ColumnStyle::Ratio, errorRatioAt, SharedColumn::Needs::Root},
    {"order", "", trLater("Order, by Eq. 62"), "$C_k$", ColumnStyle::Ratio,
     [](const Trace& run, int k) { return orderAt(run, k); }, SharedColumn::Needs::Root},
});
// clang-format on

constexpr auto presets = std::to_array<TablePreset>({{"burden-faires", trLater("As Burden and Faires"), 10},
                                                     {"chapra-canale", trLater("As Chapra and Canale"), 7}});

/// For each preset, its keys and the book's heading for each.
std::vector<std::pair<std::string_view, std::string>> presetColumns(const TablePreset& preset,
                                                                    const Trace& trace) {
    if (&preset == presets.data())
        return {{"n", "$n$"},
                {"left", "$a_n$"},
                {"right", "$b_n$"},
                {"x", "$p_n$"},
                {"y", math(filled(trace.task.form().residual, "p_n"))}};
    const bool bracketed = trace.task.method->needsBracket;
    return {{bracketed ? "k" : "n", bracketed ? tr("Iteration") : "$i$"},
            {"left", "$x_l$"},
            {"right", "$x_u$"},
            {"x", bracketed ? "$x_r$" : "$x_i$"},
            {"relative_error_percent", "$|\\varepsilon_a|$ (%)"},
            {"true_percent", "$|\\varepsilon_t|$ (%)"}};
}

std::string plainName(std::string_view typed) {
    std::string name = lowerCase(trimmed(typed));
    if (name != "b-a")
        std::ranges::replace(name, '-', '_');
    return name;
}

const TablePreset* presetNamed(std::string_view choice) {
    const std::string name = lowerCase(trimmed(choice));
    for (const TablePreset& preset : presets)
        if (name == preset.id || name == preset.id.substr(0, preset.id.find('-')))
            return &preset;
    return nullptr;
}

/// The key that a name stands for, unless the method has a column of that very name.
std::string_view usualKey(std::string_view name) {
    if (listsWord("f fx f(x)", name))
        return "y";
    for (const SharedColumn& column : sharedColumns)
        if (listsWord(column.otherKeys, name))
            return column.key;
    return name;
}

const RunColumn* columnNamed(const std::vector<RunColumn>& offered, const std::string& name) {
    for (const std::string_view key : {std::string_view(name), usualKey(name)})
        for (const RunColumn& each : offered)
            if (each.column.key == key)
                return &each;
    return nullptr;
}

bool isKnownToAnyMethod(const std::string& name) {
    return listsWord("k n x y evaluations", usualKey(name)) ||
           std::ranges::count(sharedColumns, usualKey(name), &SharedColumn::key) > 0 ||
           std::ranges::any_of(methodCatalogue(), [&](const Method* method) {
               return std::ranges::count(method->columns, name, &Column::key) > 0;
           });
}

void makePrecise(RunColumn& column, const Precision& precision) {
    column.usual = column.usual || (column.column.key == "digits" && !precision.isShort());
    column.read = [key = column.column.key, inDoubles = column.read](const Trace& run, int k) {
        const auto text = preciseCell(run, key, k);
        return !text ? inDoubles(run, k) : (text->empty() || text == "nan" ? Cell() : Cell(*text));
    };
}

ColumnStyle tableStyleOf(Column::Style style) {
    if (style == Column::Style::Position)
        return ColumnStyle::Position;
    return style == Column::Style::Size ? ColumnStyle::Size : ColumnStyle::Ratio;
}

} // namespace

std::span<const TablePreset> tablePresets() {
    return presets;
}

std::vector<RunColumn> offeredColumns(const Trace& trace) {
    const Method& method = *trace.task.method;
    const auto named = [](int shift) {
        return shift == 0 ? std::string("x_k") : filled("x_{k%1%2}", shift > 0 ? "+" : "", shift);
    };
    const std::string x = named(method.subscript(0));
    const bool endsAtZero = std::abs(trueRoot(trace).value_or(1)) < 1e-15;
    std::vector<RunColumn> columns{
        {{"k", "$k$", ColumnStyle::Count},
         tr("Number of the step"),
         [](const Trace&, int k) { return static_cast<long long>(k); },
         true},
        {{"n", "$n$", ColumnStyle::Count},
         tr("Subscript of the estimate"),
         [&method](const Trace&, int k) { return static_cast<long long>(method.subscript(k)); }},
        {{"x", math(x), endsAtZero ? ColumnStyle::TowardZero : ColumnStyle::Position},
         tr("Estimate"),
         [](const Trace& run, int k) { return run.at(k).x; },
         true},
        {{"y", math(filled(trace.task.form().residual, x)), ColumnStyle::Size},
         tr("Residual"),
         [](const Trace& run, int k) { return run.at(k).y; },
         true}};
    for (const Column& own : method.columns)
        columns.push_back({{std::string(own.key), math(own.heading), tableStyleOf(own.style)},
                           plainText(math(own.heading)),
                           [&own](const Trace& run, int k) { return own.value(run.step(k)); },
                           own.inWindow});
    for (const SharedColumn& shared : sharedColumns) {
        if ((shared.needs == SharedColumn::Needs::Bracket && !method.needsBracket) ||
            std::ranges::count(method.columns, shared.key, &Column::key) > 0)
            continue;
        const auto read = [&shared](const Trace& run, int k) {
            const auto value = shared.read != nullptr ? shared.read(run, k) : std::nullopt;
            return value ? Cell(*value) : (shared.read == nullptr ? correctDigitsAt(run, k) : Cell());
        };
        const std::string heading =
            shared.read == nullptr
                ? tr("digits")
                : filled(shared.heading, x, named(method.subscript(-1)), trace.task.form().curve);
        columns.push_back(
            {{std::string(shared.key), heading, shared.style, shared.needs == SharedColumn::Needs::Root},
             tr(shared.label),
             read,
             listsWord("error order", shared.key)});
    }
    columns.push_back(
        {{"evaluations", tr("evaluations"), ColumnStyle::Count},
         tr("Evaluations so far"),
         [](const Trace& run, int k) { return static_cast<long long>(run.step(k).evaluations); }});
    const ProblemNotation letters(trace.task);
    for (RunColumn& each : columns) {
        each.column.heading = letters.inMarkup(each.column.heading);
        if (trace.precise)
            makePrecise(each, trace.precise->precision);
    }
    return columns;
}

std::vector<RunColumn> chosenColumns(const Trace& trace, std::string_view choice) {
    std::vector<RunColumn> offered = offeredColumns(trace);
    std::vector<RunColumn> chosen;
    if (const TablePreset* preset = presetNamed(choice)) {
        for (const auto& [key, heading] : presetColumns(*preset, trace))
            if (const RunColumn* found = columnNamed(offered, std::string(key)))
                chosen.emplace_back(*found).column.heading =
                    preset == presets.data() ? heading : ProblemNotation(trace.task).inMarkup(heading);
    } else {
        for (const std::string& name : split(choice, ','))
            if (const RunColumn* found = columnNamed(offered, plainName(name)))
                chosen.push_back(*found);
    }
    if (chosen.empty())
        std::ranges::copy_if(offered, std::back_inserter(chosen), &RunColumn::usual);
    return chosen;
}

std::optional<std::string> faultInColumns(std::string_view choice, const Trace* trace) {
    if (trimmed(choice).empty() || presetNamed(choice) != nullptr)
        return std::nullopt;
    const std::vector<std::string> names = split(choice, ',');
    if (names.size() > 40)
        return tr("A table has at most 40 columns, which is the limit.");
    const std::vector<RunColumn> offered =
        trace != nullptr ? offeredColumns(*trace) : std::vector<RunColumn>();
    std::vector<std::string> keys;
    keys.reserve(offered.size());
    for (const RunColumn& each : offered)
        keys.push_back(each.column.key);
    for (const std::string& name : names) {
        if (trace != nullptr && columnNamed(offered, plainName(name)) == nullptr)
            return tr(
                "This method has no column “%1”. Choose from %2; or take burden-faires or chapra-canale.",
                abridged(name, 40), join(keys, ", "));
        if (!isKnownToAnyMethod(plainName(name)))
            return tr("There is no column “%1”. The manual lists them under Tables.", abridged(name, 40));
    }
    return std::nullopt;
}

int digitsOfTable(std::string_view choice, std::optional<int> wanted) {
    const TablePreset* preset = presetNamed(choice);
    return wanted.value_or(preset != nullptr ? preset->digits : allDigits);
}

} // namespace rootlens
