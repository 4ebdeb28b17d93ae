#include "core/documents/homework/class_headings.h"

#include "core/text/strings.h"

#include <QRegularExpression>

#include <algorithm>

namespace rootlens {
namespace {

/// The words and the numbers of a heading, in lower case: "x" and "1" for both "X_1" and "x₁".
std::vector<std::string> wordsOf(const std::string& heading) {
    static const QRegularExpression word(R"(\p{L}+|[0-9]+)");
    std::vector<std::string> words;
    const QString text =
        QString::fromStdString(heading).left(300).normalized(QString::NormalizationForm_KC).toLower();
    for (const QRegularExpressionMatch& match : word.globalMatch(text))
        words.push_back(match.captured().toStdString());
    return words;
}

bool isShortNumber(const std::string& word) {
    return word.size() <= 3 && isAsciiDigit(static_cast<char32_t>(word.front()));
}

} // namespace

std::optional<AnswerHeading> answerHeadingOf(const std::string& heading, const std::string& variable) {
    using enum AnswerHeading::Kind;
    const std::vector<std::string> words = wordsOf(heading);
    if (words.size() == 1 && listsWord("answers answer iterates estimates respuestas", words[0]))
        return AnswerHeading{List};
    // A column such as "f(x1)" or "error at step 1" is about an estimate, but does not hold it.
    const auto isOtherQuantity = [&](const std::string& word) {
        return word != lowerCase(variable) && listsWord("start error errors ea et residual slope derivative "
                                                        "mark marks score grade points feedback",
                                                        word);
    };
    static const QRegularExpression valueOfFunction(R"((?<!\p{L})[fg]['′]*\s*\()");
    if (std::ranges::any_of(words, isOtherQuantity) ||
        QString::fromStdString(heading).left(12).contains(valueOfFunction))
        return std::nullopt;
    std::optional<AnswerHeading> found;
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
        if (!isShortNumber(words[i + 1]))
            continue;
        const int number = std::stoi(words[i + 1]);
        // In "From x0 = 4, what is x1?" the last estimate is the one asked for.
        if (words[i] == lowerCase(variable) ||
            listsWord("x p step paso iteration iter iterate estimate", words[i]))
            found = found && found->number > number
                        ? found
                        : AnswerHeading{words.size() == 2 ? Estimate : Mention, number};
        else if (words.size() == 2 && listsWord("answer respuesta response", words[i]))
            found = AnswerHeading{Response, number};
    }
    return found;
}

bool isVariantHeading(const std::string& heading) {
    const std::vector<std::string> words = wordsOf(heading);
    const auto meansVariant = [](const std::string& word) {
        return word.starts_with("variant") || word.starts_with("wariant");
    };
    // "Variant 3" is a value, not a heading.
    if (words.empty() || (words.size() == 2 && isShortNumber(words[1])))
        return false;
    return std::ranges::any_of(words, meansVariant) ||
           (words.size() == 1 && listsWord("var version versión sheet hoja", words[0]));
}

bool isSummaryLabel(const std::string& cell) {
    const std::vector<std::string> words = wordsOf(cell);
    return !words.empty() && std::ranges::all_of(words, [](const std::string& word) {
        return listsWord("total totals totales grand overall class average mean median promedio razem gesamt",
                         word);
    });
}

} // namespace rootlens
