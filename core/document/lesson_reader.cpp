#include "core/document/lesson.h"
#include "core/formula/formula.h"
#include "core/solve/catalogue.h"
#include "core/solve/comparison.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringDecoder>

#include <cmath>
#include <stdexcept>

namespace rootlens {
namespace {

struct Damaged : std::runtime_error {
    using std::runtime_error::runtime_error;
};

int lineAt(const QByteArray& text, qsizetype offset) {
    const QByteArray before = text.left(offset);
    return static_cast<int>(std::max(before.count('\n'), before.count('\r'))) + 1;
}

/// A byte-order mark tells the encoding, and so does the place of the zeros around the opening brace.
QByteArray asUtf8(std::string_view bytes) {
    const QByteArrayView data(bytes.data(), static_cast<qsizetype>(bytes.size()));
    auto encoding = QStringConverter::encodingForData(data);
    if (!encoding && bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        encoding = bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8));
    QByteArray text = QString(decoder(data)).toUtf8();
    if (decoder.hasError())
        throw Damaged(tr("Line %1 is not UTF-8 or UTF-16 text. Save the file as UTF-8.",
                         lineAt(text, text.indexOf("\uFFFD"))));
    return text;
}

/// Takes the fields out of one JSON object; what is left over is unknown.
class ObjectReader {
public:
    ObjectReader(const QJsonValue& value, std::string where)
        : rest(value.toObject()), place(std::move(where)) {
        if (!value.isObject())
            throw Damaged(tr("%1 must be an object in braces.", place));
    }

    [[noreturn]] void refuse(std::string_view key, const std::string& why) const {
        throw Damaged(tr("%1, field “%2”: %3", place, key, why));
    }
    [[nodiscard]] std::string inside(std::string_view key) const {
        return tr("%1, field “%2”", place, abridged(key, 40));
    }

    /// A field that is missing or null is undefined.
    QJsonValue take(std::string_view key) {
        const QJsonValue value = rest.take(QString::fromUtf8(key.data(), static_cast<qsizetype>(key.size())));
        return value.isNull() ? QJsonValue(QJsonValue::Undefined) : value;
    }

    [[nodiscard]] std::string textOf(const QJsonValue& value, std::string_view key) const {
        if (value.isArray() || value.isObject())
            refuse(key, tr("text or a number is needed here."));
        if (value.isBool())
            return value.toBool() ? "on" : "off";
        return value.isDouble() ? shortest(value.toDouble()) : value.toString().toStdString();
    }
    std::string text(std::string_view key) { return textOf(take(key), key); }

    /// A list of texts, or one text alone.
    std::vector<std::string> texts(std::string_view key) {
        const QJsonValue value = take(key);
        std::vector<std::string> items;
        if (!value.isUndefined())
            for (const auto& item : value.isArray() ? value.toArray() : QJsonArray{value})
                items.push_back(textOf(item, key));
        return items;
    }

    std::optional<double> number(std::string_view key) {
        const std::string typed = text(key);
        if (typed.empty())
            return std::nullopt;
        const auto read = readNumber(typed);
        if (const auto* error = std::get_if<FormulaError>(&read))
            refuse(key, error->message);
        return std::get<double>(read);
    }

    double requiredNumber(std::string_view key) {
        const auto value = number(key);
        if (!value)
            refuse(key, tr("it is missing."));
        return *value;
    }

    [[nodiscard]] json::Members unknown() const {
        json::Members members;
        for (auto field = rest.begin(); field != rest.end(); ++field) {
            const QByteArray listed = QJsonDocument(QJsonArray{field.value()}).toJson(QJsonDocument::Compact);
            members.emplace_back(field.key().toStdString(), listed.mid(1, listed.size() - 2).toStdString());
        }
        return members;
    }

    void leaveUnknownIn(Page& page, const std::string& path) const {
        if (!rest.isEmpty())
            page.unknown[path] = unknown();
    }

private:
    QJsonObject rest;
    std::string place;
};

void readPageParameters(ObjectReader& fields, Page& page) {
    const QJsonValue all = fields.take("parameters");
    if (!all.isUndefined() && !all.isObject())
        fields.refuse("parameters", tr("an object in braces is needed here."));
    const QJsonObject parameters = all.toObject();
    for (auto entry = parameters.begin(); entry != parameters.end(); ++entry) {
        const std::string name = entry.key().toStdString();
        ObjectReader parameter(entry->isObject() ? entry->toObject() : QJsonObject{{"value", entry.value()}},
                               fields.inside("parameters." + name));
        page.problem.parameters[name] = parameter.text("value");
        const auto least = parameter.number("min");
        const auto most = parameter.number("max");
        if (least.has_value() != most.has_value() || (least && most && *least >= *most))
            parameter.refuse("max", tr("a range needs both ends, with “min” below “max”."));
        if (least && most)
            page.ranges[name] = {*least, *most};
        parameter.leaveUnknownIn(page, "parameters." + name);
    }
}

void readPageView(ObjectReader& fields, Page& page) {
    const QJsonValue value = fields.take("view");
    if (value.isUndefined())
        return;
    ObjectReader view(value, fields.inside("view"));
    const View read{view.requiredNumber("left"), view.requiredNumber("right"), view.requiredNumber("bottom"),
                    view.requiredNumber("top")};
    if (read.left >= read.right || read.bottom >= read.top)
        fields.refuse("view", tr("“left” must be below “right”, and “bottom” below “top”."));
    page.view = drawable(read);
    view.leaveUnknownIn(page, "view");
}

Page readPage(const QJsonValue& value, std::size_t number) {
    ObjectReader fields(value, tr("Page %1", number));
    if (!value.toObject().contains(QLatin1String("formula")))
        fields.refuse("formula", tr("it is missing."));
    Page page{fields.text("title"), join(fields.texts("notes"), "\n"), {}, fields.texts("compare")};
    for (const FieldInfo& info : fieldTable())
        page.problem[info.field] = fields.text(info.key);
    if (findMethod(page.problem.effective(Field::Method)) == nullptr)
        fields.refuse("method", unknownMethod(page.problem[Field::Method]).message);
    if (page.rivals.size() > mostRivals)
        fields.refuse("compare", tr("it lists more than %1 methods, which is the limit.", mostRivals));
    for (const std::string& rival : page.rivals)
        if (const auto problem = problemForRival({}, rival); std::holds_alternative<InputError>(problem))
            fields.refuse("compare", std::get<InputError>(problem).message);
    const double step = fields.number("step").value_or(1);
    if (step < 0 || step > mostSteps || step != std::floor(step))
        fields.refuse("step", tr("a whole number from 0 to 10,000 is needed here."));
    page.openingStep = static_cast<int>(step);
    readPageParameters(fields, page);
    readPageView(fields, page);
    fields.leaveUnknownIn(page, "");
    return page;
}

Lesson readLessonOrThrow(std::string_view bytes) {
    if (bytes.size() > largestLesson)
        throw Damaged(tr("The file is larger than 5 MB, which is the limit for a lesson."));
    const QByteArray text = asUtf8(bytes);
    if (text.trimmed().isEmpty())
        throw Damaged(tr("The file is empty."));
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError)
        throw Damaged(tr("Line %1 is not valid JSON: %2.", lineAt(text, std::max(error.offset - 1, 0)),
                         error.errorString().toStdString()));

    ObjectReader fields(document.isObject() ? QJsonValue(document.object()) : QJsonValue(), tr("The lesson"));
    if (const std::string format = fields.text("format");
        !format.empty() && lowerCase(trimmed(format)) != "rootlens")
        fields.refuse("format", tr("this is not a RootLens lesson."));
    const double version = fields.requiredNumber("version");
    if (version != lessonVersion)
        fields.refuse("version", version > lessonVersion
                                     ? tr("version %1 needs a newer RootLens; this one reads version %2.",
                                          shortest(version), lessonVersion)
                                     : tr("there is no version %1.", shortest(version)));
    Lesson lesson{fields.text("title"), {}};
    const QJsonArray pages = fields.take("pages").toArray();
    if (pages.isEmpty() || static_cast<std::size_t>(pages.size()) > mostPages)
        fields.refuse("pages", pages.isEmpty() ? tr("a list of at least one page is needed here.")
                                               : tr("there are more than 1,000 pages, which is the limit."));
    for (const auto& page : pages)
        lesson.pages.push_back(std::make_shared<const Page>(readPage(page, lesson.pages.size() + 1)));
    lesson.unknown = fields.unknown();
    return lesson;
}

} // namespace

std::variant<Lesson, std::string> readLesson(std::string_view bytes) {
    try {
        return readLessonOrThrow(bytes);
    } catch (const Damaged& damage) {
        return damage.what();
    }
}

} // namespace rootlens
