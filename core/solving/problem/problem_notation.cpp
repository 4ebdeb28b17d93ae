#include "core/solving/problem/problem_notation.h"

#include "core/formulas/printer.h"
#include "core/solving/problem/form.h"
#include "core/text/markup.h"
#include "core/text/strings.h"

#include <algorithm>

namespace rootlens {

namespace {

/// The letters that methods use in their calculations, each with its substitute in case of a clash.
constexpr auto standIns = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"a", "A"}, {"b", "B"}, {"c", "C"}, {"f", "F"}, {"g", "G"}, {"k", "j"}, {"m", "M"}, {"n", "j"},
     {"i", "j"}, {"p", "P"}, {"q", "Q"}, {"r", "ρ"}, {"s", "σ"}, {"u", "U"}, {"v", "V"}, {"w", "W"},
     {"y", "Y"}, {"z", "Z"}, {"K", "L"}, {"N", "M"}, {"R", "Q"}, {"S", "Q"}, {"δ", "h"}, {"β", "B"}});

/// The end of the TeX command that starts at `at`, including its argument if that is plain text.
std::size_t endOfCommand(std::string_view tex, std::size_t at) {
    std::size_t end = at + 1;
    while (end < tex.size() && isAsciiLetter(static_cast<char32_t>(tex[end])))
        ++end;
    if (listsWord("\\text \\mathrm \\operatorname", tex.substr(at, end - at)))
        end = std::min(tex.find('}', end), tex.size());
    return std::min(std::max(end, at + 2), tex.size());
}

} // namespace

ProblemNotation::ProblemNotation(const Formula& formula, const Form& form) {
    // The p_n of a recurrence is an estimate of p.
    const bool isIterate =
        form.isIteration && listsWord("_n _k _i", formula.variable.substr(stemOf(formula.variable).size()));
    const std::string variable = isIterate ? stemOf(formula.variable) : formula.variable;
    // Only a single letter names the curve: "fun" is a name from program code, and y is only the height.
    const bool isNamed =
        decodeUtf8(stemOf(formula.name)).size() == 1 && formula.name != "y" && formula.name != variable;
    const std::string curve = isNamed ? formula.name : std::string(form.curve);
    if (variable == "x" && curve == form.curve)
        return;
    for (const auto& [letter, standIn] : standIns)
        if (letter == variable || (isNamed && letter == curve && letter != form.curve)) {
            const auto greek = symbolFor(decodeUtf8(letter).front());
            letters[greek && letter.size() > 1 ? "\\" + std::string(greek->command) : std::string(letter)] =
                standIn;
        }
    const auto whole = [](const std::string& name) {
        return name == stemOf(name) ? texName(name) : "{" + texName(name) + "}";
    };
    if (variable != "x")
        letters["x"] = whole(variable);
    if (curve != form.curve)
        letters[std::string(form.curve)] = whole(curve);
}

std::string ProblemNotation::inTex(std::string_view tex) const {
    std::string result;
    for (std::size_t at = 0; at < tex.size();) {
        const std::size_t end = tex[at] == '\\' ? endOfCommand(tex, at) : at + 1;
        const std::string_view piece = tex.substr(at, end - at);
        const auto own = letters.find(piece);
        const bool isScript = at > 0 && (tex[at - 1] == '_' || tex[at - 1] == '^');
        if (own == letters.end())
            result += piece;
        else // Braces keep the replacement from merging with a preceding command.
            result += isScript || piece.size() > 1 ? "{" + own->second + "}" : own->second;
        at = end;
    }
    return result;
}

std::string ProblemNotation::inMarkup(std::string_view markup) const {
    return letters.empty() ? std::string(markup)
                           : withMathConverted(markup, [this](std::string_view tex) { return inTex(tex); });
}

Explanation ProblemNotation::in(Explanation explanation) const {
    if (letters.empty())
        return explanation;
    const auto convertLabels = [this](std::vector<Shape>& shapes) {
        for (Shape& shape : shapes)
            if (std::string* label = labelOf(shape))
                *label = inMarkup(*label);
    };

    for (Stage& stage : explanation.beats) {
        stage.title = inMarkup(stage.title);
        stage.remark = inMarkup(stage.remark);
        for (std::string& line : stage.lines)
            line = inTex(line);
        convertLabels(stage.shapes);
        for (Quantity& quantity : stage.quantities) {
            quantity.symbol = inTex(quantity.symbol);
            quantity.shorthand = inTex(quantity.shorthand);
            quantity.meaning = inMarkup(quantity.meaning);
            convertLabels(quantity.marks);
            convertLabels(quantity.construction);
        }
    }
    return explanation;
}

std::string ProblemNotation::axisName() const {
    return letters.contains("x") ? math(inTex("x")) : "";
}

} // namespace rootlens
