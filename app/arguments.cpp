#include "app/arguments.h"

#include "core/formulas/reader/formula.h"
#include "core/solving/problem/setting_table.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <QCommandLineParser>
#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

constexpr std::string_view pageOptionNames =
    "compare step columns digits figure full parameter from to against show beats predict sliders pick "
    "xlabel ylabel line-width view question vary seed range fixed-view difference chart-view interval "
    "epsilon versus caption private-notes line-by-line title-page label arrow";

bool isSwitch(const std::string& option) {
    const auto field = fieldWithKey(option);
    return field ? settingRow(*field).isSwitch()
                 : listsWord("help version worked transparent no-heading relative-error present full beats "
                             "predict sliders decimal-comma key first-row fixed-view difference "
                             "require-digits line-by-line title-page svg-text",
                             option);
}

std::optional<std::string> optionsOf(std::string_view command) {
    std::string problemOptions;
    for (const SettingRow& row : settingTable().subspan(1)) // The formula is a positional argument.
        problemOptions += filled("%1 ", row.key);
    problemOptions += "set";
    const std::map<std::string_view, std::string> table{
        {"", filled("%1 %2 theme present", problemOptions, pageOptionNames)},
        {"solve", filled("%1 compare format digits relative-error columns decimal-comma", problemOptions)},
        {"export", filled("%1 %2 output size scale text-size theme worked transparent no-heading count tex "
                          "svg-text seconds",
                          problemOptions, pageOptionNames)},
        {"sweep", filled("%1 compare from to count format digits decimal-comma", problemOptions)},
        {"map", filled("%1 compare view size versus format digits decimal-comma", problemOptions)},
        {"follow", filled("%1 parameter from to count format digits decimal-comma", problemOptions)},
        {"paper", "delta beta power-limit fit format digits decimal-comma output figure size scale text-size "
                  "theme transparent tex svg-text"},
        {"lesson", filled("%1 %2 title notes output", problemOptions, pageOptionNames)},
        {"tabulate", filled("%1 compare cells methods encoding format digits decimal-comma output size scale "
                            "text-size theme transparent tex svg-text",
                            problemOptions)},
        {"examples", "output"},
        {"roots", filled("%1 from to format digits decimal-comma", problemOptions)},
        {"theory", filled("%1 from to format digits decimal-comma", problemOptions)},
        {"worksheet", filled("%1 output key first-row paper variants vary seed question title columns digits "
                             "page decimal-comma",
                             problemOptions)},
        {"check", filled("%1 answers class variant variants vary seed page format digits decimal-comma "
                         "output require-digits variant-column answer-columns encoding",
                         problemOptions)},
    };
    const auto found = table.find(command);
    return found == table.end() ? std::nullopt : std::optional(found->second + " language help version");
}

/// Whether an argument has the form of a long option. Anything else that starts with "-" is a formula.
bool isOption(std::string_view word) {
    const std::string_view name = word.substr(0, word.find('='));
    return name.starts_with("--") && name.size() > 3 && isAsciiLetter(static_cast<char32_t>(name[2])) &&
           std::ranges::all_of(
               name, [](char32_t c) { return isAsciiLetter(c) || isAsciiDigit(c) || c == '-' || c == '_'; });
}

/// Separates the options, rewritten for QCommandLineParser, from the positional arguments. Otherwise the
/// parser would read the formula -x^4+3 as options, allow no option after "--", and reject either --safeguard
/// or --safeguard=off.
std::pair<QStringList, QStringList> splitForParser(std::span<const std::string> words) {
    QStringList options{"rootlens"};
    QStringList subjects;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string word = words[i] == "-h" ? "--help" : words[i];
        const bool isBare = isOption(word) && word.find('=') == std::string::npos;
        QStringList& list = isOption(word) ? options : subjects;
        if (isBare && isSwitch(word.substr(2))) {
            list << QString::fromStdString(word + "=on");
            continue;
        }
        if (word != "--")
            list << QString::fromStdString(word);
        if ((isBare || word == "--") && i + 1 < words.size())
            list << QString::fromStdString(words[++i]);
    }
    return {options, subjects};
}

} // namespace

Arguments::Arguments(std::span<const std::string> words) {
    // Qt would replace invalid bytes with U+FFFD, and a path would then name a different file.
    for (const std::string& word : words)
        if (const std::string read = encodeUtf8(decodeUtf8(word)); read != word)
            throw UsageError(tr("“%1” is not valid UTF-8. File names and text must be encoded in UTF-8.",
                                abridged(read, 80)));
    std::vector<std::string> rest(words.begin(), words.end());
    if (!rest.empty() && rest[0] == "help") {
        rest[0] = "--help";
    } else if (!rest.empty() && !rest[0].empty() && optionsOf(rest[0])) {
        command = rest[0];
        rest.erase(rest.begin());
    }

    QCommandLineParser parser;
    for (const std::string& name : split(optionsOf(command).value_or(""), ' '))
        parser.addOption({QString::fromStdString(name), {}, "value"});
    const auto [optionWords, subjects] = splitForParser(rest);
    if (!parser.parse(optionWords)) {
        for (const QString& name : parser.unknownOptionNames())
            requireKnown(name.toStdString());
        throw UsageError(tr("--%1 needs a value.", optionWords.back().mid(2).toStdString()));
    }
    for (const QString& name : parser.optionNames()) {
        const auto [entry, isNew] = options.try_emplace(name.toStdString());
        if (isNew)
            std::ranges::transform(parser.values(name), std::back_inserter(entry->second),
                                   &QString::toStdString);
    }
    for (const QString& word : subjects)
        takeSubject(word.toStdString());
}

void Arguments::takeSubject(const std::string& word) {
    const bool takesOnlyOptions = command == "paper" || command == "examples";
    // A mistyped option as short as --x is taken for a formula, so report it as an option here.
    if ((subject || takesOnlyOptions) && word.starts_with("--"))
        requireKnown(word.substr(2));
    if (takesOnlyOptions)
        throw UsageError(
            tr("Unexpected argument “%1”: rootlens %2 takes only options.", abridged(word, 60), command));
    if (subject)
        throw UsageError(tr("Unexpected argument “%1” after “%2”. If the formula contains spaces, put it in "
                            "quotes. See rootlens --help for the commands.",
                            abridged(word, 60), abridged(*subject, 60)));
    subject = word;
}

void Arguments::requireKnown(const std::string& option) const {
    const std::string known = optionsOf(command).value_or("");
    if (listsWord(known, option))
        return;
    const std::string shown = abridged(option, 40);
    for (const std::string& name : split(known, ' '))
        if (editDistance(shown, name) <= (name.size() > 4 ? 2 : 1))
            throw UsageError(tr("This command has no option --%1. Did you mean --%2?", shown, name));
    throw UsageError(tr("This command has no option --%1. See rootlens --help.", shown));
}

bool Arguments::isOn(const std::string& option) const {
    return !listsWord("off false no 0", lowerCase(trimmed(text(option).value_or("off"))));
}

std::optional<std::string> Arguments::text(const std::string& option) const {
    const auto found = options.find(option);
    return found == options.end() ? std::nullopt : std::optional(found->second.back());
}

std::string Arguments::required(const std::string& option) const {
    if (const auto value = text(option); value && !value->empty())
        return *value;
    throw UsageError(tr("rootlens %1 needs --%2.", command, option));
}

double Arguments::number(const std::string& option) const {
    const auto read = readNumber(required(option));
    if (const auto* error = std::get_if<FormulaError>(&read))
        throw UsageError(filled("--%1: %2", option, error->message));
    return std::get<double>(read);
}

int Arguments::wholeNumber(const std::string& option, int least, int most) const {
    const double value = number(option);
    if (value < least || value > most || value != std::floor(value)) {
        const QString limit = QLocale(QLocale::English).toString(most);
        throw UsageError(
            tr("--%1 must be a whole number from %2 to %3.", option, least, limit.toStdString()));
    }
    return static_cast<int>(value);
}

std::size_t Arguments::choice(const std::string& option, std::string_view words) const {
    const std::vector<std::string> choices = split(words, ' ');
    const std::string value = lowerCase(text(option).value_or(choices.front()));
    const auto found = std::ranges::find(choices, value);
    if (found == choices.end())
        throw UsageError(
            tr("--%1 cannot be “%2”. Choose from: %3.", option, abridged(value, 40), join(choices, ", ")));
    return static_cast<std::size_t>(found - choices.begin());
}

std::span<const std::string> Arguments::all(const std::string& option) const {
    const auto found = options.find(option);
    return found == options.end() ? std::span<const std::string>() : found->second;
}

std::string Arguments::pageOptions() const {
    std::vector<std::string> typed;
    for (const auto& [option, values] : options)
        for (const std::string& value : values)
            if (fieldWithKey(option) || option == "set" || listsWord(pageOptionNames, option))
                typed.push_back(isSwitch(option) && value == "on"
                                    ? "--" + option
                                    : filled("--%1 %2", option, abridged(value, 40)));
    return join(typed, " ");
}

bool Arguments::namesLesson() const {
    const QFileInfo file(QString::fromStdString(subject.value_or("")));
    return file.suffix().compare(QLatin1String("rootlens"), Qt::CaseInsensitive) == 0 ||
           (file.isFile() && std::holds_alternative<FormulaError>(readFormula(subject.value_or(""))));
}

std::optional<QSize> pixelSizeOf(const std::string& text) {
    const auto match = QRegularExpression(QStringLiteral("^\\s*(\\d+)\\s*[xX×]\\s*(\\d+)\\s*$"))
                           .match(QString::fromStdString(text));
    return match.hasMatch() ? std::optional(QSize(match.captured(1).toInt(), match.captured(2).toInt()))
                            : std::nullopt;
}

UsageError usageErrorOf(const InputError& error, const Problem& problem) {
    if (error.field != Field::Formula)
        return UsageError{filled("--%1: %2", infoOf(error.field).key, error.message)};
    const std::u32string typed = decodeUtf8(problem[Field::Formula]);
    const std::size_t begin = std::min(error.span.begin, typed.size());
    const std::size_t from = begin > 40 ? begin - 40 : 0;
    std::u32string excerpt = typed.substr(from, 76);
    std::ranges::replace_if(
        excerpt, [](char32_t c) { return c < ' '; }, U' ');
    const std::size_t length =
        std::clamp<std::size_t>(error.span.end - std::min(begin, error.span.end), 1, 76 - (begin - from));
    return UsageError{typed.empty() ? error.message
                                    : filled("%1\n  %2\n  %3%4", error.message, encodeUtf8(excerpt),
                                             std::string(begin - from, ' '), std::string(length, '^'))};
}

} // namespace rootlens
