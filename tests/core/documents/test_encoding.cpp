#include "core/documents/encoding.h"
#include "core/text/strings.h"
#include "tests/support/suite.h"

namespace rootlens::testing {

class EncodingTest : public QObject {
    Q_OBJECT

private slots:
    void aFileIsDecoded_data() {
        QTest::addColumn<QByteArray>("hex");
        QTest::addColumn<QString>("text");
        QTest::newRow("empty") << QByteArray() << "";
        QTest::newRow("UTF-8") << QByteArray("5a c3a9 e282ac") << "Zé€";
        QTest::newRow("UTF-8 with a mark") << QByteArray("efbbbf 5a c3a9") << "Zé";
        QTest::newRow("UTF-16LE") << QByteArray("fffe 5a00 ac20 35d865dc") << "Z€𝑥";
        QTest::newRow("UTF-16BE") << QByteArray("feff 005a 20ac") << "Z€";
        QTest::newRow("UTF-16LE with no mark") << QByteArray("5a00 e900") << "Zé";
        QTest::newRow("UTF-16BE with no mark") << QByteArray("005a 00e9") << "Zé";
        QTest::newRow("Windows-1252") << QByteArray("5a e9 80 92 9c") << "Zé€’œ";
        QTest::newRow("Windows-1252 that ends as UTF-8 might begin") << QByteArray("5a e9") << "Zé";
    }

    void aFileIsDecoded() {
        QFETCH(const QByteArray, hex);
        QFETCH(const QString, text);
        const DecodedText decoded =
            decodeFile(QByteArray::fromHex(hex).toStdString(), LegacyEncoding::Windows1252);
        QCOMPARE(decoded.text, text.toStdString());
        QCOMPARE(decoded.malformed, false);
    }

    void bytesThatAreNotTextAreReported() {
        const DecodedText western = decodeFile("Z\xe9!");
        QCOMPARE(western.text, "Z\uFFFD!");
        QCOMPARE(western.malformed, true);
        // The mark promises UTF-8, so Windows-1252 is not tried.
        QCOMPARE(decodeFile("\xef\xbb\xbfZ\xe9!", LegacyEncoding::Windows1252).malformed, true);
    }

    void everyCharacterKeepsItsPlace() {
        const std::string text = "\uFEFFx−𝑥";
        QCOMPARE(decodeUtf8(text).size(), 4U);
        QCOMPARE(encodeUtf8(decodeUtf8(text)), text);
        QCOMPARE(encodeUtf8(decodeUtf8("a\xff"
                                       "b")),
                 "a\uFFFDb");
    }
};

ROOTLENS_SUITE(EncodingTest);

} // namespace rootlens::testing

#include "test_encoding.moc"
