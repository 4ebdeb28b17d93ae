#pragma once

#include <QStringConverter>

#include <optional>
#include <string_view>

namespace rootlens {

/// A byte-order mark tells the encoding, and so does the place of the zeros around the first character.
inline std::optional<QStringConverter::Encoding> encodingOf(std::string_view bytes) {
    const auto marked = QStringConverter::encodingForData(QByteArrayView(bytes));
    if (marked || bytes.size() < 2 || (bytes[0] == 0) == (bytes[1] == 0))
        return marked;
    return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

} // namespace rootlens
