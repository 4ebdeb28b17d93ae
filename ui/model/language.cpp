#include "ui/model/language.h"

#include "core/text/translate.h"

#include <QCoreApplication>
#include <QDir>
#include <QLocale>
#include <QTranslator>

namespace rootlens {
namespace {

constexpr const char* catalogueName = "catalogue";

/// A translator that looks up all of the program's strings in one context, "rootlens", whichever class asks.
class Catalogue : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* text, const char* disambiguation,
                      int count) const override {
        const bool isOwnContext =
            QByteArrayView(context).startsWith("rootlens") || qstrcmp(context, "QObject") == 0;
        return isOwnContext ? QTranslator::translate("rootlens", text, disambiguation, count) : QString();
    }
};

} // namespace

QStringList languageCodes() {
    QStringList codes{"en"};
    for (const QFileInfo& file :
         QDir(":/translations").entryInfoList({"rootlens_*.qm"}, QDir::Files, QDir::Name))
        codes.push_back(file.baseName().section('_', 1));
    return codes;
}

QString languageName(const QString& code) {
    const char* name = trLater("English");
    QTranslator translator;
    return translator.load("rootlens_" + code, ":/translations") ? translator.translate("rootlens", name)
                                                                 : name;
}

QString firstSupportedLanguage(const QStringList& wanted) {
    const QStringList known = languageCodes();
    for (const QString& name : wanted) {
        const QString regionalCode = QString(name).replace('-', '_');
        for (const QString& code : {regionalCode, regionalCode.section('_', 0, 0).toLower()})
            if (known.contains(code))
                return code;
    }
    return {};
}

QString systemLanguage() {
    return firstSupportedLanguage(QLocale::system().uiLanguages() << "en");
}

void setLanguage(const QString& code) {
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    if (code == "en")
        return;
    const auto install = [&](QTranslator* translator, const QString& stem) {
        if (translator->load(stem + code, ":/translations"))
            QCoreApplication::installTranslator(translator);
        return translator;
    };
    install(new QTranslator(application), "qtbase_"); // For Qt's standard buttons and dialogs.
    install(new Catalogue(application), "rootlens_")->setObjectName(catalogueName);
}

QString currentLanguage() {
    const QCoreApplication* application = QCoreApplication::instance();
    const auto* translator =
        application != nullptr
            ? application->findChild<QTranslator*>(catalogueName, Qt::FindDirectChildrenOnly)
            : nullptr;
    return translator != nullptr ? translator->language() : "en";
}

} // namespace rootlens
