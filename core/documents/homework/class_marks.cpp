#include "core/documents/homework/class_marks.h"

#include "core/documents/homework/assignment.h"
#include "core/documents/homework/marking.h"
#include "core/solving/problem/method.h"
#include "core/solving/solver/solver.h"
#include "core/text/markup.h"
#include "core/text/markup_output.h"
#include "core/text/strings.h"
#include "core/text/symbols.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>
#include <sstream>
#include <stdexcept>

namespace rootlens {
namespace {

using Row = std::vector<std::string>;

/// Splits a column heading into its lower-case letters and its number: "x" and 1 for both "X_1" and "x₁".
std::pair<std::string, std::optional<int>> partsOfHeading(const std::string& heading) {
    std::string letters;
    std::string digits;
    for (const char32_t typed : decodeUtf8(lowerCase(heading)))
        if (const char32_t c = fromLowered(typed).value_or(typed);
            isAsciiDigit(c) || isAsciiLetter(c) || c > 0xBF)
            (isAsciiDigit(c) ? digits : letters) += encodeUtf8(c);
    return {letters, digits.empty() || digits.size() > 3 ? std::nullopt : std::optional(std::stoi(digits))};
}

std::optional<std::size_t> variantNumberIn(const std::string& cell) {
    const auto value = readAnswer(cell).value;
    const auto named = partsOfHeading(cell);
    if (!value && named.second && listsWord("v variant variante", named.first))
        return static_cast<std::size_t>(named.second.value_or(0));
    return value && *value >= 1 && *value <= maxVariants && *value == std::floor(*value)
               ? std::optional(static_cast<std::size_t>(*value))
               : std::nullopt;
}

/// Identifies which columns of a spreadsheet hold the variant number and the answers.
class ColumnAssignment {
public:
    ColumnAssignment(const Spreadsheet& sheet, const Trace& model, bool isVaried) : rows(sheet.rows) {
        // A title may stand above the headings.
        const auto headed =
            std::ranges::find_if(rows.first(std::min<std::size_t>(rows.size(), 6)), [&](const Row& row) {
                return row.size() > 1 &&
                       std::ranges::any_of(row,
                                           [&](const std::string& cell) {
                                               return isAnswerHeading(cell, model) || isVariantHeading(cell);
                                           }) &&
                       std::ranges::none_of(row, [](const std::string& cell) {
                           return cell.find_first_of(".,") != std::string::npos && readAnswer(cell).value;
                       });
            });
        if (headed != rows.begin() + static_cast<std::ptrdiff_t>(std::min<std::size_t>(rows.size(), 6))) {
            headings = *headed;
            rows = {headed + 1, rows.end()};
        }
        for (const Row& row : rows)
            headings.resize(std::max(headings.size(), row.size()));
        if (rows.empty() || rows.size() > maxStudents || headings.size() > 2 * maxAnswers)
            throw std::runtime_error(
                rows.empty() ? tr("The spreadsheet has no rows of answers below the headings.")
                             : tr("The spreadsheet is too large. The limit is 10,000 rows and 400 columns."));
        findColumns(model, isVaried);
    }

    std::span<const Row> rows;
    Row headings;
    std::optional<std::size_t> variant;

    std::vector<std::size_t> answers;

private:
    static bool isVariantHeading(const std::string& cell) {
        const auto [letters, number] = partsOfHeading(cell);
        return !number &&
               (letters.starts_with("variant") || listsWord("var version versión sheet hoja", letters));
    }

    static bool isAnswerHeading(const std::string& cell, const Trace& model) {
        const auto [letters, number] = partsOfHeading(cell);
        return number
                   ? listsWord("x p step paso iteration iter iterate answer respuesta response", letters) ||
                         letters == lowerCase(model.task.formula.variable)
                   : listsWord("answers answer iterates estimates respuestas", letters);
    }

    [[nodiscard]] bool mostly(std::size_t column,
                              const std::function<bool(const std::string&)>& holds) const {
        int balance = 0;
        for (const Row& row : rows)
            if (column < row.size() && !trimmed(row[column]).empty())
                balance += holds(row[column]) ? 1 : -1;
        return balance > 0;
    }

    void findColumns(const Trace& model, bool isVaried) {
        for (std::size_t i = 0; i < headings.size(); ++i) {
            if (isAnswerHeading(headings[i], model) &&
                (partsOfHeading(headings[i]).second != 0 || model.task.method->needsBracket))
                answers.push_back(i);
            else if (!variant && isVariantHeading(headings[i]))
                variant = i;
        }
        for (std::size_t i = 0; i < headings.size() && !variant && isVaried; ++i)
            if (std::ranges::count(answers, i) == 0 &&
                mostly(i, [](const std::string& cell) { return variantNumberIn(cell).has_value(); }))
                variant = i;
        if (!variant && isVaried)
            throw std::runtime_error(
                tr("No column of variant numbers was found. Give that column the heading “variant”."));
        std::ranges::stable_sort(
            answers, {}, [this](std::size_t column) { return partsOfHeading(headings[column]).second; });
        // Unnamed columns of numbers are answers too, because a row may be longer than the headings.
        const bool areNamed = !answers.empty();
        std::size_t firstUnnamed = 0;
        if (areNamed)
            firstUnnamed = std::ranges::max(answers) + 1;
        else if (variant)
            firstUnnamed = *variant + 1;
        for (std::size_t i = firstUnnamed; i < headings.size(); ++i)
            if ((!areNamed || trimmed(headings[i]).empty()) && i != variant &&
                mostly(i, [](const std::string& cell) {
                    return std::holds_alternative<std::vector<Answer>>(readAnswers(cell));
                }))
                answers.push_back(i);
        if (answers.empty())
            throw std::runtime_error(
                tr("No answer columns were found. Give them the headings x1, x2 and so on."));
    }
};

std::string cellAt(const Row& row, std::optional<std::size_t> column) {
    return column && *column < row.size() ? std::string(trimmed(row[*column])) : "";
}

std::vector<Answer> answersIn(const Row& row, const ColumnAssignment& roster) {
    if (roster.answers.size() == 1)
        if (auto list = readAnswers(cellAt(row, roster.answers[0]));
            std::holds_alternative<std::vector<Answer>>(list))
            return std::get<std::vector<Answer>>(std::move(list));
    std::vector<Answer> answers;
    for (const std::size_t column :
         std::span(roster.answers).first(std::min(roster.answers.size(), maxAnswers)))
        answers.push_back(readAnswer(cellAt(row, column)));
    while (!answers.empty() && answers.back().isBlank())
        answers.pop_back();
    return answers;
}

constexpr std::array markKeys{"asked", "right", "follows", "wrong", "score", "first_slip", "remark"};

/// The cells for `markKeys`. A step earns a point if it is right, or follows from earlier answers.
std::vector<Cell> marksOf(const Marking& marking, int asked) {
    long long right = 0;
    long long follows = 0;
    long long wrong = 0;
    long long earned = 0;
    for (const MarkedAnswer& row : marking.answers) {
        if (!row.given.isBlank()) {
            if (row.right)
                ++right;
            else if (row.follows)
                ++follows;
            else
                ++wrong;
        }
        earned += row.k <= asked && (row.right || row.follows) ? 1 : 0;
    }
    const auto fault = std::ranges::find_if(marking.answers, [](const MarkedAnswer& row) {
        return !row.given.isBlank() && !row.right && !row.follows;
    });
    const bool isFaulty = fault != marking.answers.end();
    const std::string generalRemark = marking.answers.empty() ? tr("No answer.") : join(marking.notes, " ");
    const std::string remark = isFaulty ? fault->remark : generalRemark;
    return {static_cast<long long>(asked),
            right,
            follows,
            wrong,
            earned,
            isFaulty ? Cell(static_cast<long long>(fault->k)) : Cell(),
            plainText(remark)};
}

/// A student's row as output cells. Answers become numbers, because text that starts with a minus sign would
/// be escaped as a possible formula.
std::vector<Cell> cellsOf(const Row& row, const ColumnAssignment& roster) {
    std::vector<Cell> cells(roster.headings.size());
    std::ranges::copy(row, cells.begin());
    for (const std::size_t column : roster.answers)
        if (const Answer answer = readAnswer(cellAt(row, column));
            answer.value && answer.digits > 0 && answer.digits < 16)
            cells[column] = *answer.value;
    return cells;
}

} // namespace

ClassMarks markClass(const Page& page, const Spreadsheet& sheet, const std::stop_token& cancel) {
    VariantSet set = variantsOf(page, 1, cancel);
    const ColumnAssignment roster(sheet, *set.model, set.isVaried);
    std::size_t highest = 1;
    for (const Row& row : roster.rows)
        highest = std::max(highest, variantNumberIn(cellAt(row, roster.variant)).value_or(1));
    set = variantsOf(page, highest, cancel);
    ClassMarks marks{{}, sheet.separator == ';'};
    std::vector<std::vector<Cell>> rows;
    for (const Row& row : roster.rows) {
        std::vector<Cell> result(markKeys.size());
        const std::string typed = cellAt(row, roster.variant);
        const std::size_t number = typed.empty() && !set.isVaried ? 1 : variantNumberIn(typed).value_or(0);
        if (number == 0 || number > set.problems.size() || cancel.stop_requested()) {
            result.back() = tr("Not marked: there is no variant “%1”.", abridged(typed, 20));
            marks.allRight = false;
        } else {
            const TracePointer trace = std::get<TracePointer>(solve(set.problems[number - 1], cancel));
            const Marking marking = mark(trace, answersIn(row, roster));
            result = marksOf(marking, stepsAsked(*trace, *set.model));
            marks.allRight = marks.allRight && marking.allRight();
        }
        std::ranges::move(result, std::back_inserter(rows.emplace_back(cellsOf(row, roster))));
    }
    for (std::size_t i = 0; i < roster.headings.size(); ++i) {
        std::string key(trimmed(roster.headings[i]));
        if (key.empty())
            key = i == roster.variant ? "variant" : filled("column_%1", i + 1);
        marks.table.columns.push_back({key, literal(key),
                                       std::ranges::count(roster.answers, i) > 0
                                           ? TableColumn::Style::Value
                                           : TableColumn::Style::Words});
    }
    for (const char* key : markKeys)
        marks.table.columns.push_back({key, literal(key)});
    marks.table.rowCount = rows.size();
    marks.table.cell = [cells = std::make_shared<const decltype(rows)>(std::move(rows))](
                           std::size_t row, std::size_t column) { return (*cells)[row][column]; };
    return marks;
}

std::string marksAsCsv(const ClassMarks& marks) {
    std::ostringstream out;
    writeTable(out, marks.table, {.format = TableFormat::Csv, .decimalComma = marks.decimalComma});
    const std::string text = out.str();
    // Without a byte-order mark, Excel would read accented names as Windows-1252.
    return std::ranges::any_of(text, [](char c) { return (c & 0x80) != 0; }) ? "\uFEFF" + text : text;
}

ClassMarks markClassIn(const QString& path, const Page& page, const std::stop_token& cancel) {
    const std::string bytes = readUpTo(path, largestSpreadsheet).toStdString();
    try {
        return markClass(page, readSpreadsheet(bytes), cancel);
    } catch (const std::runtime_error& error) {
        throw FileError(path, error.what());
    }
}

} // namespace rootlens
