#include "core/solving/problem/setting_table.h"

#include "core/text/translate.h"

#include <cmath>

namespace rootlens {
namespace {

bool isPositive(double value) {
    return value > 0;
}

bool isStepCount(double value) {
    return value >= 0 && value <= maxStepLimit && value == std::floor(value);
}

constexpr const char* stepCountRefusal =
    trLater("The number of steps is a whole number from 0 to 10,000, which is the limit.");

constexpr auto stopRules = std::to_array<Choice>({{"paper", trLater("Step + |f|")},
                                                  {"step", trLater("Step")},
                                                  {"relative", trLater("Relative step")},
                                                  {"residual", trLater("Residual |f|")},
                                                  {"bracket", trLater("Half bracket")}});

bool isPrecision(double value) {
    return value >= minPrecision && value <= maxPrecision && value == std::floor(value);
}

constexpr auto roundings =
    std::to_array<Choice>({{"nearest", trLater("Nearest")}, {"chop", trLater("Chop")}});
constexpr auto fits = std::to_array<Choice>({{"formula", trLater("Eq. 12")}, {"exact", trLater("Exact")}});

} // namespace

std::span<const SettingRow> settingTable() {
    // clang-format off
    static const auto table = std::to_array<SettingRow>({
        {Field::Formula, "formula", "", trLater("Formula"), trLater("The function, or an equation."), PartOfProblem{}},
        {Field::Method, "method", "ID", trLater("Method"), trLater("The method that makes the steps."), PartOfProblem{"three-point"}},
        {Field::X0, "x0", "X", trLater("First start"), trLater("The start, such as pi/4, or one end of a bracket."), PartOfProblem{"1"}},
        {Field::X1, "x1", "X", trLater("Second start"), trLater("The second start, or the other end of a bracket."), PartOfProblem{}},
        {Field::X2, "x2", "X", trLater("Third start"), trLater("The third start."), PartOfProblem{}},
        {.field = Field::Power, .key = "power", .value = "auto|N", .label = trLater("Power $N$"),
         .help = trLater("The power of the fitted curve; auto lets each step choose."),
         .kind = NumberOrWordSetting<double>{&Settings::power, "auto variable"}, .slider = Interval{-4, 6}},
        {.field = Field::PowerLimit, .key = "power-limit", .value = "L|none", .label = trLater("Limit on $N$"),
         .help = trLater("A variable power is kept between −L and L."),
         .kind = NumberOrWordSetting<double>{&Settings::powerLimit, "none off", {isPositive, trLater("The limit on N must be above 0, or “none”.")}}},
        {.field = Field::Delta, .key = "delta", .value = "D", .label = trLater("First $\\delta$"),
         .help = trLater("The spacing of the first three samples."),
         .kind = NumberSetting{&Settings::delta, {isPositive, trLater("δ must be above 0.")}}},
        {.field = Field::Beta, .key = "beta", .value = "B", .label = trLater("Factor $\\beta$"),
         .help = trLater("Later spacings are this times the last step squared."),
         .kind = NumberSetting{&Settings::beta, {isPositive, trLater("β must be above 0.")}}},
        {.field = Field::Safeguard, .key = "safeguard", .value = "", .label = trLater("Safeguard (not in the paper)"),
         .help = trLater("RootLens's own rules, which keep the fit but rescue a run that would fail needlessly."),
         .kind = SwitchSetting{&Settings::safeguard}},
        {.field = Field::Tolerance, .key = "tolerance", .value = "T", .label = trLater("Tolerance"),
         .help = trLater("The run stops once its rule's measure falls below this. A relative one may be typed as 0.5%."),
         .kind = NumberSetting{&Settings::tolerance, {[](double value) { return value >= 0; }, trLater("The tolerance cannot be negative.")}, true},
         .everyMethod = true},
        {.field = Field::MaxSteps, .key = "max-steps", .value = "N", .label = trLater("Most steps"),
         .help = trLater("The run gives up after this many steps, from 0 to 10,000."),
         .kind = CountSetting{&Settings::maxSteps, {isStepCount, stepCountRefusal}},
         .everyMethod = true},
        {.field = Field::Stop, .key = "stop", .value = "RULE", .label = trLater("Stop on"),
         .help = trLater("What must fall below the tolerance: paper (the step plus |f|, Eq. 61), step, relative (the step over |x|), residual (|f|) or bracket (half its width)."),
         .kind = ChoiceSetting::of<&Settings::stop>(stopRules), .everyMethod = true},
        {.field = Field::Iterations, .key = "iterations", .value = "N", .label = trLater("Iterations"),
         .help = trLater("Makes exactly this many steps, whatever the tolerance."),
         .kind = NumberOrWordSetting<int>{&Settings::iterations, "off none", {isStepCount, stepCountRefusal}},
         .everyMethod = true},
        {.field = Field::Fit, .key = "fit", .value = "formula|exact", .label = trLater("Fit"),
         .help = trLater("How b is found: by the paper's formula, Eq. 12, or exactly, as the b of the least sum of squares."),
         .kind = ChoiceSetting::of<&Settings::fit>(fits)},
        {Field::Unknown, "unknown", "NAME", trLater("Solve for"), trLater("The name to solve for, where several have no value."), PartOfProblem{}},
        {Field::Iteration, "iteration", "TEXT", trLater("Iteration"),
         trLater("Your own method: the next estimate, from x, f, f', f'', x_{n-1} and sub-steps after “where”."), PartOfProblem{"x - f(x)/f'(x)"}},
        {.field = Field::Perturbation, .key = "perturbation", .value = "D", .label = trLater("Fraction $\\delta$"),
         .help = trLater("The modified secant's second point lies this fraction of x further on."),
         .kind = NumberSetting{&Settings::perturbation, {[](double value) { return value != 0; }, trLater("The fraction δ cannot be 0.")}}},
        {.field = Field::Precision, .key = "precision", .value = "DIGITS", .label = trLater("Digits"),
         .help = trLater("Works to this many significant digits, from 2 to 10,000, and not in doubles."),
         .kind = NumberOrWordSetting<int>{&Settings::precision, "double off none", {isPrecision, trLater("The precision is a whole number of digits from 2 to 10,000, which is the limit.")}},
         .everyMethod = true},
        {.field = Field::Rounding, .key = "rounding", .value = "nearest|chop", .label = trLater("Rounding"),
         .help = trLater("How each result is brought to those digits: halves away from zero, or cut toward it."),
         .kind = ChoiceSetting::of<&Settings::rounding>(roundings), .everyMethod = true, .waitsFor = Field::Precision},
        {.field = Field::Prove, .key = "prove", .value = "", .label = trLater("State the proof"),
         .help = trLater("Adds to a root's verdict a proof of it, or says that there is none."),
         .kind = SwitchSetting{&Settings::prove}, .everyMethod = true, .waitsFor = Field::Prove},
    });
    // clang-format on
    static_assert(std::tuple_size_v<decltype(table)> == fieldCount, "Each field needs its row.");
    return table;
}

const SettingRow& settingRow(Field field) {
    return settingTable()[static_cast<std::size_t>(field)];
}

} // namespace rootlens
