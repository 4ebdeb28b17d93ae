#include "core/documents/encoding.h"

#include "core/text/strings.h"
#include "core/text/translate.h"

#include <QStringDecoder>

#include <optional>
#include <stdexcept>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace rootlens {
namespace {

std::optional<DecodedText> decodeLegacy(std::string_view bytes, const std::string& name) {
    if (QStringDecoder decoder(name.c_str(), QStringConverter::Flag::Stateless); decoder.isValid()) {
        const QString text = decoder(QByteArrayView(bytes));
        return DecodedText{text.toStdString(), decoder.hasError(), true};
    }
#ifdef Q_OS_WIN // Qt knows the code pages only through ICU, which the Windows build does not have.
    const UINT page = QString::fromStdString(name).toLower().remove("windows-").remove("cp").toUInt();
    if (page != 0 && IsValidCodePage(page) != 0) {
        std::wstring wide(bytes.size(), L'\0');
        const int size = static_cast<int>(bytes.size());
        wide.resize(
            static_cast<std::size_t>(MultiByteToWideChar(page, 0, bytes.data(), size, wide.data(), size)));
        return DecodedText{QString::fromStdWString(wide).toStdString(), false, true};
    }
#endif
    return std::nullopt;
}

} // namespace

DecodedText decodeFile(std::string_view bytes, LegacyEncoding legacy) {
    return decodeFileAs(bytes, legacy == LegacyEncoding::None ? "" : "windows-1252");
}

DecodedText decodeFileAs(std::string_view bytes, const std::string& legacyName) {
    if (!legacyName.empty() && !decodeLegacy("", legacyName))
        throw std::runtime_error(
            tr("“%1” is not a known encoding. Give a name such as windows-1250.", abridged(legacyName, 40)));
    const QByteArrayView data(bytes);
    auto encoding = QStringConverter::encodingForData(data);
    // Qt recognises UTF-16 without a byte-order mark only if it is told the first character.
    if (!encoding && bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        encoding = bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    const QString text = decoder(data);
    if (!decoder.hasError() || encoding || legacyName.empty())
        return {text.toStdString(), decoder.hasError()};
    return decodeLegacy(bytes, legacyName).value_or(DecodedText{});
}

} // namespace rootlens
