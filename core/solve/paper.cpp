#include "core/solve/paper.h"

#include "core/solve/solver.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

struct PaperRow {
    int table;
    std::string_view formula;
    std::string_view start;
    std::array<std::string_view, paperMethodCount> printed;
};

constexpr auto paperRows = std::to_array<PaperRow>({
    {1, "x^3+4*x^2-10", "0.5", {"10", "8", "8", "8"}},
    {1, "x^3+4*x^2-10", "1", {"8", "6", "6", "7"}},
    {1, "sin(x)^2-x^2+1", "-1", {"9", "7", "7", "7"}},
    {1, "sin(x)^2-x^2+1", "-3", {"10", "7", "7", "6"}},
    {1, "(x-2)^3*(x+2)^4", "-3", {"168", "119", "116", "10"}},
    {1, "(x-2)^3*(x+2)^4", "1.4", {"116", "81", "81", "14"}},
    {1, "(x-1)^6-1", "1.5", {"252", "16", "15", "10"}},
    {1, "(x-1)^6-1", "2.5", {"11", "8", "8", "8"}},
    {1, "(x-1)^6-1", "3.5", {"15", "11", "11", "9"}},
    {1, "sin(x)*exp(x)+ln(x^2+1)", "-0.8", {"8", "7", "6", "7"}},
    {1, "sin(x)*exp(x)+ln(x^2+1)", "-0.65", {"8", "5", "5", "6"}},
    {1, "exp(x^2+7*x-30)-1", "4", {"27", "20", "20", "11"}},
    {1, "exp(x^2+7*x-30)-1", "4.5", {"39", "28", "28", "16"}},
    {1, "x-3*ln(x)", "2", {"7", "5", "5", "5"}},
    {1, "x-3*ln(x)", "0.5", {"11", "8", "8", "8"}},
    {2, "2*x^5-3*x^4+4*x^3-x^2+10*x-13", "3", {"13", "oscillates", "10", "7"}},
    {2, "2*x^5-3*x^4+4*x^3-x^2+10*x-13", "-2.5", {"14", "oscillates", "11", "8"}},
    {2, "ln(x)", "3", {"fails", "fails", "fails", "7"}},
    {2, "atan(x)", "3", {"diverges", "diverges", "diverges", "7"}},
    {2, "atan(x)", "-3", {"diverges", "diverges", "diverges", "7"}},
    {2, "x^5-x+1", "2", {"48", "oscillates", "oscillates", "10"}},
    {2, "x^5-x+1", "-3", {"14", "oscillates", "11", "7"}},
    {2, "0.5*x^3-6*x^2+21.5*x-22", "3", {"7", "oscillates", "oscillates", "7"}},
    {2, "x^(1/3)", "1", {"oscillates", "diverges", "diverges", "14"}},
    {2, "x^(1/3)", "-1", {"oscillates", "diverges", "diverges", "14"}},
    {2, "10*x*exp(-x^2)-1", "3", {"diverges", "diverges", "diverges", "11"}},
    {2, "10*x*exp(-x^2)-1", "-1", {"diverges", "diverges", "diverges", "13"}},
});

constexpr std::array<std::string_view, paperMethodCount> paperMethods{"secant", "newton", "three-point N=1",
                                                                      "three-point N variable"};

/// An empty start or method stands for all of them.
struct Remark {
    std::string_view formula;
    std::string_view start;
    std::string_view method;
    bool onlyIfDifferent;
    const char* words;
};

constexpr auto paperRemarks = std::to_array<Remark>({
    {"(x-2)^3*(x+2)^4", "-3", "three-point N variable", true,
     trLater("The printed count needs N above 3: lift the limit on N, and it takes 9 steps.")},
    {"(x-2)^3*(x+2)^4", "", "", false,
     trLater("Printed as (x−2)(x+2)⁴. The printed secant and Newton counts fit (x−2)³(x+2)⁴, so an exponent "
             "seems lost.")},
    {"(x-1)^6-1", "1.5", "secant", true,
     trLater("The secant leaps far away and wanders back, so its count turns on the second start, which the "
             "paper does not give.")},
    {"(x-1)^6-1", "1.5", "", false,
     trLater("Printed under the function above, but the counts fit this one.")},
    {"x-3*ln(x)", "0.5", "three-point N variable", true,
     trLater("The paper gives no first δ. With 0.1, a negative N throws the run out of the domain; with 0.4 "
             "it converges.")},
    {"2*x^5-3*x^4+4*x^3-x^2+10*x-13", "", "newton", true,
     trLater("A wrong cell: Newton does not oscillate here, it converges.")},
    {"x^5-x+1", "-3", "newton", true, trLater("A wrong cell: Newton does not oscillate here, it converges.")},
    {"x^5-x+1", "2", "", true,
     trLater("The run wanders near a minimum of f before it escapes, so small choices change the outcome.")},
    {"0.5*x^3-6*x^2+21.5*x-22", "3", "", true,
     trLater("The start lies on an unstable cycle between 3 and 5. Whether the run leaves it turns on the "
             "last bit.")},
});

std::string explanationOf(const PaperRow& row, const PaperCell& cell) {
    std::vector<std::string> parts;
    bool explained = !cell.differs;
    for (const Remark& remark : paperRemarks) {
        const bool applies = remark.formula == row.formula &&
                             (remark.start.empty() || remark.start == row.start) &&
                             (remark.method.empty() || remark.method == cell.method);
        if (applies && (cell.differs || !remark.onlyIfDifferent)) {
            parts.push_back(tr(remark.words));
            explained = explained || remark.onlyIfDifferent;
        }
    }
    if (!explained)
        parts.push_back(
            cell.method == "secant"
                ? tr("The paper does not give the secant's second start, and the count depends on it.")
                : tr("The paper leaves the first δ and β open, and the run depends on them."));
    return join(parts, " ");
}

bool differs(const PaperCell& cell) {
    if (cell.printedSteps.has_value() != cell.trace->root().has_value())
        return true;
    return cell.printedSteps &&
           std::abs(cell.trace->stepCount() - *cell.printedSteps) > std::max(2.0, 0.15 * *cell.printedSteps);
}

} // namespace

std::variant<std::vector<PaperCell>, InputError> reproducePaper(const Problem& setting) {
    std::vector<PaperCell> cells;
    for (const PaperRow& row : paperRows) {
        for (std::size_t column = 0; column < paperMethodCount; ++column) {
            const std::string_view method = paperMethods[column];
            Problem problem{{Field::Formula, std::string(row.formula)},
                            {Field::X0, std::string(row.start)},
                            {Field::Method, split(method, ' ').front()},
                            {Field::Power, method.ends_with("N=1") ? "1" : ""}};
            for (const Field field : paperFields)
                problem[field] = setting[field];
            const auto result = solve(problem);
            if (const auto* error = std::get_if<InputError>(&result))
                return *error;
            PaperCell cell{row.table, method, row.printed[column], std::nullopt,
                           std::get<TracePointer>(result)};
            if (isAsciiDigit(static_cast<char32_t>(cell.printed.front())))
                cell.printedSteps = std::stoi(std::string(cell.printed));
            cell.differs = differs(cell);
            cell.explanation = explanationOf(row, cell);
            cells.push_back(std::move(cell));
        }
    }
    return cells;
}

std::string paperSettingWords(const Problem& setting) {
    return tr("First δ = %1, β = %2, limit on N: %3, tolerance 1e-15, the secant's second start at x₀ + 0.1.",
              setting.effective(Field::Delta), setting.effective(Field::Beta),
              setting.effective(Field::PowerLimit));
}

} // namespace rootlens
