#include "core/documents/encoding.h"

#include <QStringDecoder>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace rootlens {

DecodedText decodeFile(std::string_view bytes, LegacyEncoding legacy) {
    const QByteArrayView data(bytes);
    auto encoding = QStringConverter::encodingForData(data);
    // Qt recognises UTF-16 without a byte-order mark only if it is told the first character.
    if (!encoding && bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        encoding = bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(data);
    if (!decoder.hasError() || encoding || legacy == LegacyEncoding::None)
        return {text.toStdString(), decoder.hasError()};
#ifdef Q_OS_WIN // Qt knows this encoding only through ICU, which the Windows build does not have.
    std::wstring wide(bytes.size(), L'\0');
    const int size = static_cast<int>(bytes.size());
    MultiByteToWideChar(1252, 0, bytes.data(), size, wide.data(), size);
    return {QString::fromStdWString(wide).toStdString()};
#else
    QStringDecoder western("windows-1252");
    text = western(data);
    return {text.toStdString(), western.hasError()};
#endif
}

} // namespace rootlens
