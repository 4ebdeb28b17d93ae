#include "core/documents/json_source.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace rootlens::json {
namespace {

constexpr std::string_view delimiters = " \t\r\n,:";

std::size_t endOfString(std::string_view text, std::size_t opening) {
    std::size_t at = opening + 1;
    while (at < text.size() && text[at] != '"')
        at += text[at] == '\\' ? 2 : 1;
    return std::min(at + 1, text.size());
}

std::size_t endOfValue(std::string_view text, std::size_t start) {
    if (text[start] == '"')
        return endOfString(text, start);
    if (text[start] != '{' && text[start] != '[')
        return std::min(text.find_first_of(delimiters, start), text.size());
    std::size_t at = start;
    for (int depth = 0; at < text.size() && (at == start || depth > 0);) {
        const char c = text[at];
        depth += (c == '{' || c == '[' ? 1 : 0) - (c == '}' || c == ']' ? 1 : 0);
        at = c == '"' ? endOfString(text, at) : at + 1;
    }
    return at;
}

} // namespace

std::vector<Source> Source::parts(std::size_t most) const {
    const std::string_view body = isObject() || isList() ? inside() : "";
    std::vector<Source> found;
    for (std::size_t at = body.find_first_not_of(delimiters);
         at != std::string_view::npos && found.size() < most;) {
        const std::size_t end = endOfValue(body, at);
        found.push_back({body.substr(at, end - at)});
        at = body.find_first_not_of(delimiters, end);
    }
    return found;
}

std::optional<Fault> faultIn(std::string_view document) {
    QByteArray masked(document.data(), static_cast<qsizetype>(document.size()));
    for (qsizetype at = 0; (at = masked.indexOf('\\', at)) >= 0 && at + 1 < masked.size(); ++at) {
        masked[at] = '_';
        if (masked[at + 1] == '\\' || masked[at + 1] == '"')
            masked[at + 1] = '_';
    }
    QJsonParseError error{};
    QJsonDocument::fromJson(masked, &error);
    if (error.error == QJsonParseError::NoError)
        return std::nullopt;
    return Fault{static_cast<std::size_t>(std::max(error.offset - 1, 0)), error.errorString().toStdString()};
}

std::size_t escapeLength(std::string_view text) {
    if (text.size() >= 6 && text[1] == 'u')
        return text.substr(2, 4).find_first_not_of("0123456789abcdefABCDEF") == std::string_view::npos ? 6
                                                                                                       : 0;
    return text.size() >= 2 && std::string_view("\"\\/bfnrt").find(text[1]) != std::string_view::npos ? 2 : 0;
}

std::string withValidEscapes(std::string_view text) {
    std::string result;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t length = text[at] == '\\' ? escapeLength(text.substr(at)) : 1;
        result += length == 0 ? R"(\\)" : text.substr(at, length);
        at += std::max<std::size_t>(length, 1);
    }
    return result;
}

std::string unescaped(std::string_view inside) {
    if (inside.find('\\') == std::string_view::npos)
        return std::string(inside);
    const std::string listed = "[\"" + withValidEscapes(inside) + "\"]";
    return QJsonDocument::fromJson(QByteArray::fromStdString(listed)).array().at(0).toString().toStdString();
}

} // namespace rootlens::json
