#include "core/documents/homework/class_columns.h"

#include "core/documents/homework/class_headings.h"
#include "core/documents/homework/variants.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>

namespace rootlens {
namespace {

using Columns = std::vector<std::size_t>;

bool isNumberCell(const std::string& cell) {
    return cell.find_first_of("0123456789") != std::string::npos && readAnswer(cell).value;
}

bool isHeadingRow(const SpreadsheetRow& row, const std::string& variable) {
    const auto isKnown = [&](const std::string& cell) {
        return answerHeadingOf(cell, variable) || isVariantHeading(cell);
    };
    const auto isDecimal = [](const std::string& cell) {
        return cell.find_first_of(".,") != std::string::npos && isNumberCell(cell) &&
               cell.find('=') == std::string::npos;
    };
    return row.size() > 1 && std::ranges::any_of(row, isKnown) && std::ranges::none_of(row, isDecimal);
}

/// A row of units has no name and no numbers, and stands directly under the headings.
bool isUnitsRow(const SpreadsheetRow& row) {
    const std::string first = lowerCase(cellAt(row, 0));
    return std::ranges::none_of(row, isNumberCell) &&
           (first.empty() || first.starts_with('(') || first.starts_with('[') ||
            listsWord("- – unit units unidades", first));
}

class ColumnFinder {
public:
    ColumnFinder(const ClassList& given, const ExerciseFacts& known) : list(given), facts(known) {
        for (const std::string& heading : list.headings)
            meanings.push_back(answerHeadingOf(heading, facts.variable));
    }

    /// The answer columns, given the variant column.
    [[nodiscard]] ColumnFinding answersBeside(std::optional<std::size_t> variant) const {
        using enum AnswerHeading::Kind;
        for (const auto& kinds :
             std::vector<std::vector<AnswerHeading::Kind>>{{Estimate, Mention}, {List}, {Response}})
            if (const Columns named = where([&](std::size_t i) {
                    return i != variant && meanings[i] && std::ranges::count(kinds, meanings[i]->kind) > 0;
                });
                std::ranges::any_of(named, [&](std::size_t i) { return !isStart(i); }))
                return inOrder(named, variant);
        const Columns numeric = where([&](std::size_t i) {
            return i != variant && (!variant || i > *variant) && !isStart(i) && holdsAnswers(i);
        });
        const bool haveNoHeadings =
            std::ranges::all_of(numeric, [&](std::size_t i) { return cellAt(list.headings, i).empty(); });
        if (numeric.empty())
            return {{variant}, tr("No answer columns were found. Give them the headings x1, x2 and so on.")};
        return {{variant, numeric}, haveNoHeadings ? "" : answersDoubt(numeric)};
    }

    [[nodiscard]] ColumnFinding find(const ClassColumns& chosen) const {
        const auto with = [&](std::optional<std::size_t> variant) {
            return chosen.answers.empty() ? answersBeside(variant) : ColumnFinding{{variant, chosen.answers}};
        };
        const auto isFree = [&](std::size_t i) { return std::ranges::count(chosen.answers, i) == 0; };
        const Columns named = where(
            [&](std::size_t i) { return isFree(i) && !meanings[i] && isVariantHeading(list.headings[i]); });
        if (chosen.variant)
            return with(chosen.variant);
        if (!facts.isVaried || named.size() == 1)
            return with(named.size() == 1 ? std::optional(named[0]) : std::nullopt);
        const Columns candidates = !named.empty() ? named : where([&](std::size_t i) {
            return isFree(i) && (!meanings[i] || meanings[i]->kind == AnswerHeading::Kind::Response) &&
                   mostly(i, [](const std::string& cell) { return variantNumberIn(cell).has_value(); });
        });
        std::vector<ColumnFinding> supported;
        for (const std::size_t candidate :
             std::span(candidates).first(std::min<std::size_t>(candidates.size(), 20)))
            if (ColumnFinding finding = with(candidate);
                isSupported(finding.columns) &&
                (supported.empty() || !haveSameVariants(*supported[0].columns.variant, candidate)))
                supported.push_back(std::move(finding));
        if (supported.size() == 1) {
            supported[0].isFromAnswers = true;
            return supported[0];
        }
        ClassColumns suggested = with(std::nullopt).columns;
        std::erase_if(suggested.answers,
                      [&](std::size_t i) { return std::ranges::count(candidates, i) > 0; });
        return {suggested,
                candidates.empty()
                    ? tr("No column of variant numbers was found. Give that column the heading “variant”.")
                    : tr("It is not certain which column holds the variant number. The candidates are %1.",
                         list.namesOf(candidates))};
    }

private:
    const ClassList& list;
    const ExerciseFacts& facts;
    std::vector<std::optional<AnswerHeading>> meanings;

    [[nodiscard]] Columns where(const std::function<bool(std::size_t)>& holds) const {
        Columns columns;
        for (std::size_t i = 0; i < list.headings.size(); ++i)
            if (holds(i))
                columns.push_back(i);
        return columns;
    }

    /// Whether a column is headed x₀, for a method whose x₀ is a starting value.
    [[nodiscard]] bool isStart(std::size_t column) const {
        const std::optional<AnswerHeading>& meaning = meanings[column];
        return meaning && meaning->kind != AnswerHeading::Kind::List && meaning->number == 0 &&
               facts.startsFromZero > 0;
    }

    /// The first students are enough to tell what a column holds.
    [[nodiscard]] std::span<const SpreadsheetRow> sample() const {
        return std::span(list.students).first(std::min<std::size_t>(list.students.size(), 200));
    }

    [[nodiscard]] bool mostly(std::size_t column,
                              const std::function<bool(const std::string&)>& holds) const {
        int balance = 0;
        for (const SpreadsheetRow& row : sample())
            if (const std::string cell = cellAt(row, column); !cell.empty())
                balance += holds(cell) ? 1 : -1;
        return balance > 0;
    }

    [[nodiscard]] bool holdsAnswers(std::size_t column) const {
        return mostly(column, [](const std::string& cell) {
            return std::holds_alternative<std::vector<Answer>>(readAnswers(cell));
        });
    }

    [[nodiscard]] bool haveSameVariants(std::size_t a, std::size_t b) const {
        return std::ranges::all_of(list.students, [&](const SpreadsheetRow& row) {
            return variantNumberIn(cellAt(row, a)) == variantNumberIn(cellAt(row, b));
        });
    }

    /// Whether most students' first answers are correct, and in more than one variant, if these columns are
    /// used.
    [[nodiscard]] bool isSupported(const ClassColumns& columns) const {
        std::map<std::size_t, std::size_t> correctByVariant;
        std::size_t correct = 0;
        std::size_t answered = 0;
        for (const SpreadsheetRow& row : sample()) {
            const std::vector<Answer> answers = answersIn(row, columns.answers);
            const auto number = variantNumberIn(cellAt(row, columns.variant));
            answered += answers.empty() ? 0 : 1;
            if (number && !answers.empty() && facts.beginsCorrectly(*number, answers)) {
                ++correct;
                ++correctByVariant[*number];
            }
        }
        return 2 * correct > answered && (correctByVariant.size() > 1 || correct == answered);
    }

    [[nodiscard]] std::string answersDoubt(const Columns& candidates) const {
        return tr("It is not certain which columns hold the answers. The candidates are %1.",
                  list.namesOf(candidates));
    }

    /// Sorts the columns whose headings name answers, and adds any unnamed columns of numbers that follow
    /// them.
    [[nodiscard]] ColumnFinding inOrder(const Columns& named, std::optional<std::size_t> variant) const {
        const auto meaningOf = [&](std::size_t column) { return meanings[column].value_or(AnswerHeading{}); };
        const auto numberOf = [&](std::size_t column) { return meaningOf(column).number; };
        Columns answers = named;
        // "x1" is preferred to a heading that only mentions it.
        std::erase_if(answers, [&](std::size_t column) {
            return std::ranges::any_of(named, [&](std::size_t other) {
                return numberOf(other) == numberOf(column) && meaningOf(other).kind < meaningOf(column).kind;
            });
        });
        std::ranges::stable_sort(answers, {}, numberOf);
        const bool isQuiz = meaningOf(answers[0]).kind == AnswerHeading::Kind::Response;
        const bool areConsecutive = std::ranges::adjacent_find(answers, [&](std::size_t a, std::size_t b) {
                                        return numberOf(b) != numberOf(a) + 1;
                                    }) == answers.end();
        // A quiz with more questions than steps asks for something else too, and any of them may be the odd
        // one.
        if (isQuiz ? answers.size() > facts.stepsAsked : !areConsecutive)
            return {{variant, answers}, answersDoubt(named)};
        if (isStart(answers[0]) && answers.size() > facts.startsFromZero)
            answers.erase(answers.begin(),
                          answers.begin() + static_cast<std::ptrdiff_t>(facts.startsFromZero));
        for (std::size_t i = std::ranges::max(answers) + 1;
             i < list.headings.size() && cellAt(list.headings, i).empty(); ++i)
            if (i != variant && holdsAnswers(i))
                answers.push_back(i);
        return {{variant, answers}};
    }
};

} // namespace

std::string cellAt(const SpreadsheetRow& row, std::optional<std::size_t> column) {
    return column && *column < row.size() ? std::string(trimmed(row[*column])) : "";
}

std::optional<std::size_t> variantNumberIn(const std::string& cell) {
    static const QRegularExpression named(R"(^(?:v|[vw]ariante?)?[\s#]*([0-9]{1,4})(?:[.,]0*)?$)",
                                          QRegularExpression::CaseInsensitiveOption);
    const std::size_t number =
        named.match(QString::fromStdString(readAnswer(cell).text)).captured(1).toUInt();
    return number >= 1 && number <= maxVariants ? std::optional(number) : std::nullopt;
}

std::vector<Answer> answersIn(const SpreadsheetRow& row, const std::vector<std::size_t>& columns) {
    if (columns.size() == 1)
        if (auto list = readAnswers(cellAt(row, columns[0]));
            std::holds_alternative<std::vector<Answer>>(list))
            return std::get<std::vector<Answer>>(std::move(list));
    std::vector<Answer> answers;
    for (const std::size_t column : std::span(columns).first(std::min(columns.size(), maxAnswers)))
        answers.push_back(readAnswer(cellAt(row, column)));
    while (!answers.empty() && answers.back().isBlank())
        answers.pop_back();
    return answers;
}

std::string ClassList::nameOf(std::size_t column) const {
    const std::string heading = cellAt(headings, column);
    return heading.empty() ? tr("column %1", column + 1) : tr("“%1”", abridged(heading, 60));
}

std::string ClassList::namesOf(const std::vector<std::size_t>& columns) const {
    std::vector<std::string> names;
    names.reserve(columns.size());
    for (const std::size_t column : columns)
        names.push_back(nameOf(column));
    return abridged(join(names, ", "), 600);
}

std::size_t ClassList::find(const std::string& name) const {
    Columns all;
    Columns found;
    for (std::size_t i = 0; i < headings.size(); ++i) {
        all.push_back(i);
        if (!trimmed(name).empty() && lowerCase(cellAt(headings, i)) == lowerCase(trimmed(name)))
            found.push_back(i);
    }
    if (const std::size_t number = QString::fromStdString(name).toUInt();
        number >= 1 && number <= headings.size() && found.empty())
        return number - 1;
    if (found.size() != 1)
        throw std::runtime_error(
            found.empty()
                ? tr("There is no column “%1”. The columns are %2.", abridged(name, 60), namesOf(all))
                : tr("Several columns have the heading “%1”. Give the column's number instead.",
                     abridged(name, 60)));
    return found[0];
}

std::vector<std::size_t> ClassList::findAll(const std::string& names) const {
    static const QRegularExpression range(R"(^\s*([0-9]+)\s*-\s*([0-9]+)\s*$)");
    Columns columns;
    for (const std::string& name : split(names, ',')) {
        const QRegularExpressionMatch ends = range.match(QString::fromStdString(name));
        const std::size_t last = find(ends.hasMatch() ? ends.captured(2).toStdString() : name);
        for (std::size_t i = ends.hasMatch() ? std::min(find(ends.captured(1).toStdString()), last) : last;
             i <= last; ++i)
            columns.push_back(i);
    }
    return columns;
}

ClassList classListOf(const Spreadsheet& sheet, const std::string& variable) {
    ClassList list{{}, sheet.rows, {}};
    std::vector<SpreadsheetRow>& rows = list.students;
    std::erase_if(rows,
                  [](const SpreadsheetRow& row) { return row.size() == 1 && row[0].starts_with("```"); });
    // A title may stand above the headings. Headings that are all unknown can still be told by having no
    // numbers.
    const auto top = std::span(rows).first(std::min<std::size_t>(rows.size(), 6));
    auto headed =
        std::ranges::find_if(top, [&](const SpreadsheetRow& row) { return isHeadingRow(row, variable); });
    if (const auto first =
            std::ranges::find_if(top, [](const SpreadsheetRow& row) { return row.size() > 1; });
        headed == top.end() && first != top.end() && std::ranges::none_of(*first, isNumberCell))
        headed = first;
    if (headed != top.end()) {
        list.headings = *headed;
        rows.erase(rows.begin(), rows.begin() + (headed - top.begin()) + 1);
    }
    const auto labelOf = [](const SpreadsheetRow& row) {
        const auto cell =
            std::ranges::find_if(row, [](const std::string& each) { return !trimmed(each).empty(); });
        return cell == row.end() ? "" : std::string(trimmed(*cell));
    };
    if (!list.headings.empty() && rows.size() > 1 && isUnitsRow(rows.front())) {
        list.skipped.push_back(labelOf(rows.front()));
        rows.erase(rows.begin());
    }
    for (; rows.size() > 1 && isSummaryLabel(labelOf(rows.back())); rows.pop_back())
        list.skipped.push_back(labelOf(rows.back()));
    for (const SpreadsheetRow& row : rows)
        list.headings.resize(std::max(list.headings.size(), row.size()));
    if (rows.empty() || rows.size() > maxStudents || list.headings.size() > 2 * maxAnswers)
        throw std::runtime_error(
            rows.empty() ? tr("The spreadsheet has no rows of answers below the headings.")
                         : tr("The spreadsheet is too large. The limit is 10,000 rows and 400 columns."));
    return list;
}

ColumnFinding findColumns(const ClassList& list, const ExerciseFacts& facts, const ClassColumns& chosen) {
    if (chosen.variant && std::ranges::count(chosen.answers, *chosen.variant) > 0)
        return {chosen,
                tr("%1 cannot hold both the variant number and an answer.", list.nameOf(*chosen.variant))};
    return ColumnFinder(list, facts).find(chosen);
}

} // namespace rootlens
