#include "core/text/translate.h"

#include <QCoreApplication>

namespace rootlens {

std::string substitute(std::string_view pattern, std::initializer_list<std::string> values) {
    std::size_t length = pattern.size();
    for (const std::string& value : values)
        length += value.size();
    std::string result;
    result.reserve(length);
    std::size_t copied = 0;
    for (std::size_t at = pattern.find('%'); at < pattern.size() - 1; at = pattern.find('%', at + 1)) {
        if (const auto index = static_cast<std::size_t>(pattern[at + 1] - '1'); index < values.size()) {
            result.append(pattern.substr(copied, at - copied)).append(std::data(values)[index]);
            copied = at + 2;
        }
    }
    result.append(pattern.substr(copied));
    return result;
}

std::string translated(const char* text) {
    return QCoreApplication::translate("rootlens", text).toStdString();
}

std::string translatedCount(const char* text, int count) {
    const QString forms = QCoreApplication::translate("rootlens", text, nullptr, count);
    return (forms.contains('|') ? forms.section('|', count == 1 ? 0 : 1, count == 1 ? 0 : 1) : forms)
        .toStdString();
}

} // namespace rootlens
