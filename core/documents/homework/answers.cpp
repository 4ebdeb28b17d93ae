#include "core/documents/homework/answers.h"

#include "core/formulas/reader/formula.h"
#include "core/text/strings.h"
#include "core/text/symbols.h"
#include "core/text/translate.h"

#include <QRegularExpression>

#include <algorithm>

namespace rootlens {
namespace {

bool isDigitByte(char c) {
    return isAsciiDigit(static_cast<char32_t>(c));
}

/// Normalises spaces, line ends and subscripts, and replaces "≈", "≅" and ":" by "=".
std::string normalisedAnswerText(std::string_view typed) {
    std::u32string text;
    char32_t before = 0;
    for (const char32_t c : decodeUtf8(typed)) {
        if (c == U'≈' || c == U'≅' || c == ':')
            text += '=';
        else if (c == U'\u00A0' || c == U'\u202F' || c == U'\uFEFF' || c == U'\u200B')
            text += ' ';
        else if (c != '\n' || before != '\r')
            text += c == '\r' ? U'\n' : fromLowered(c).value_or(c);
        before = c;
    }
    return encodeUtf8(text);
}

/// Whether a word is a number with thousands separators, such as 1,300.00. Without its decimal part, 1,300 is
/// read as 1.3.
bool isGrouped(const std::string& word, char separator, char point) {
    // Nearly every word fails this test, which is far quicker than the pattern.
    if (word.find(separator) == std::string::npos ||
        std::ranges::count(word, separator) + std::ranges::count(word, point) < 2)
        return false;
    const QRegularExpression pattern(
        QString(R"(^[-+−]?[1-9]\d{0,2}(?:(?:[%1]\d{3})+[%2]\d*|(?:[%1]\d{3}){2,})$)")
            .arg(separator)
            .arg(point));
    return pattern.match(QString::fromStdString(word)).hasMatch();
}

/// The significant digits of a plain decimal, with or without a power of ten; 0 for anything else.
int typedDigits(std::string_view number) {
    const std::size_t begin = number.find_first_of("0123456789.,");
    if (begin == std::string_view::npos ||
        !listsWord("- + − –", trimmed(number.substr(0, begin))) != (begin == 0))
        return 0;
    const std::size_t end = std::min(number.find_first_not_of("0123456789.,", begin), number.size());
    const std::string rest = lowerCase(trimmed(number.substr(end)));
    const bool hasExponent = (rest.size() > 1 && rest[0] == 'e' && rest[1] != '^') ||
                             (rest.find("10") != std::string::npos && rest[0] != '/');
    if (!rest.empty() && !hasExponent)
        return 0;
    const std::string_view lead =
        number.substr(0, end).substr(std::min(number.find_first_of("123456789"), end));
    return std::max(1, static_cast<int>(std::ranges::count_if(lead, isDigitByte)));
}

bool isPlainNumber(const std::string& word) {
    const Answer answer = readAnswer(word);
    return answer.value && (answer.digits > 0 || word.find('/') != std::string::npos);
}

/// Removes the thousands separators from each word of a line that is a number such as 1,300.00.
std::string withoutGrouping(const std::string& line) {
    std::vector<std::string> words = split(line, ' ');
    for (std::string& word : words) {
        const bool endsCell = word.ends_with(',');
        if (std::string number = word.substr(0, word.size() - (endsCell ? 1 : 0));
            isGrouped(number, ',', '.')) {
            std::erase(number, ',');
            word = number + (endsCell ? "," : "");
        }
    }
    return join(words, " ");
}

/// Splits one line into cells. A comma before a digit is a decimal comma, unless the line also has points.
std::vector<std::string> cellsOf(std::string line) {
    if (line.find(';') != std::string::npos || line.find('\t') != std::string::npos) {
        std::ranges::replace(line, '\t', ';');
        return split(line, ';');
    }
    line = withoutGrouping(line);
    const bool hasPoints = line.find('.') != std::string::npos;
    int depth = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        depth += (line[i] == '(' ? 1 : 0) - (line[i] == ')' ? 1 : 0);
        if (line[i] == ',' && depth == 0 && (hasPoints || i + 1 == line.size() || !isDigitByte(line[i + 1])))
            line[i] = ';';
    }
    if (line.find(';') != std::string::npos)
        return split(line, ';');
    std::vector<std::string> words = split(line, ' ');
    std::erase(words, "");
    return words.size() > 1 && std::ranges::all_of(words, isPlainNumber) ? words : std::vector{line};
}

/// Whether the rows form a table whose first column holds consecutive row numbers.
bool isNumbered(const std::vector<std::vector<std::string>>& rows) {
    const auto first = readAnswer(rows.front().front()).value.value_or(-1);
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (rows[i].size() < 2 || readAnswer(rows[i][0]).value != first + static_cast<double>(i))
            return false;
    return rows.size() > 1 && first >= 0 && first <= 3;
}

} // namespace

Answer readAnswer(std::string_view typed) {
    Answer answer{normalisedAnswerText(typed)};
    if (const std::size_t mark = answer.text.rfind('='); mark != std::string::npos) {
        std::string name = answer.text.substr(0, answer.text.find('='));
        const bool isName =
            std::ranges::any_of(name, [](char c) { return isAsciiLetter(static_cast<char32_t>(c)); });
        std::erase_if(name, [](char c) { return !isDigitByte(c); });
        if (isName && !name.empty() && name.size() < 4)
            answer.subscript = std::stoi(name);
        answer.text.erase(0, mark + 1);
    }
    answer.text = trimmed(answer.text);
    // Moodle and spreadsheets put an apostrophe before a negative number, to stop it being run as a formula.
    if (answer.text.starts_with('\''))
        answer.text.erase(0, 1);
    for (const auto& [separator, point] : {std::pair{',', '.'}, {'.', ','}, {' ', '.'}, {' ', ','}})
        if (isGrouped(answer.text, separator, point))
            std::erase(answer.text, separator);
    for (const std::string_view dots : {"...", "…"})
        if (answer.text.ends_with(dots))
            answer.text.resize(answer.text.size() - dots.size());
    // A spreadsheet may show a negative number in accounting style, as (1.5) or 1.5-.
    if (const bool inBrackets = answer.text.starts_with('(') && answer.text.ends_with(')');
        answer.text.size() > 1 && (inBrackets || answer.text.ends_with('-')))
        if (const std::string size =
                answer.text.substr(inBrackets ? 1 : 0, answer.text.size() - (inBrackets ? 2 : 1));
            !size.empty() && isDigitByte(size[0]) && typedDigits(size) > 0)
            answer.text = "-" + size;
    if (listsWord("- – — ?", answer.text))
        answer.text.clear();
    answer.digits = typedDigits(answer.text);
    std::string number = answer.text;
    if (answer.digits > 0) // A single comma, as in 2,607, is a decimal comma.
        std::ranges::replace(number, ',', '.');
    if (const auto read = readNumber(number); std::holds_alternative<double>(read))
        answer.value = std::get<double>(read);
    return answer;
}

std::variant<std::vector<Answer>, std::string> readAnswers(std::string_view typed) {
    const std::string tooMany =
        tr("There are too many answers. RootLens can check at most %1 at once.", maxAnswers);
    if (typed.size() > 20'000 * maxAnswers)
        return tooMany;
    std::vector<std::vector<std::string>> rows;
    for (const std::string& line : split(normalisedAnswerText(typed), '\n'))
        if (!trimmed(line).empty() && rows.size() <= maxAnswers + 1)
            rows.push_back(cellsOf(std::string(trimmed(line))));
    const auto isName = [](const std::string& cell) {
        return !trimmed(cell).empty() && !isDigitByte(trimmed(cell)[0]) && !readAnswer(cell).value;
    };
    if (rows.size() > 1 && std::ranges::all_of(rows.front(), isName) &&
        !readAnswer(rows.front().front()).isBlank())
        rows.erase(rows.begin());
    const bool numbered = !rows.empty() && isNumbered(rows);
    std::vector<Answer> answers;
    for (const std::vector<std::string>& row : rows) {
        for (const std::string& cell : numbered ? std::vector{row[1]} : row) {
            const Answer& answer = answers.emplace_back(readAnswer(cell));
            if (!answer.value && !answer.isBlank())
                return tr("Answer %1, “%2”, is not a number.", answers.size(), abridged(answer.text, 40));
            if (answers.size() > maxAnswers + 1)
                return tooMany;
        }
    }
    while (!answers.empty() && answers.back().isBlank())
        answers.pop_back();
    if (answers.empty() || answers.size() > maxAnswers)
        return answers.empty()
                   ? tr("No answers were given. Enter them in order, for example 3.5; 2.607; 2.454.")
                   : tooMany;
    return answers;
}

} // namespace rootlens
