#include "core/text/strings.h"

#include <QList>
#include <QStringDecoder>

namespace rootlens {

std::u32string decodeUtf8(std::string_view text) {
    // Positions in the result are shown to the user, so a leading byte-order mark must keep its place.
    QStringDecoder decoder(QStringConverter::Utf8,
                           QStringConverter::Flag::Stateless | QStringConverter::Flag::ConvertInitialBom);
    const QList<uint> characters = QString(decoder(QByteArrayView(text))).toUcs4();
    return {characters.begin(), characters.end()};
}

std::string encodeUtf8(char32_t character) {
    return encodeUtf8(std::u32string_view(&character, 1));
}

std::string encodeUtf8(std::u32string_view text) {
    QString units; // QString::fromUcs4() would drop a leading byte-order mark.
    for (const char32_t character : text)
        units += QStringView(QChar::fromUcs4(character));
    return units.toStdString();
}

} // namespace rootlens
