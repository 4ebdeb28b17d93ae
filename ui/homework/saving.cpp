#include "ui/homework/saving.h"

#include "ui/model/preferences.h"

#include <QFileDialog>

namespace rootlens {

QString askWhereToSave(QWidget* parent, const QString& name, const QStringList& formats) {
    const Preferences preferences;
    QFileDialog dialog(parent, {}, preferences.exportFolder.get());
    const auto useSuffixOf = [&dialog](const QString& format) {
        dialog.setDefaultSuffix(format.section('.', -1).chopped(1));
    };
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(formats);
    dialog.selectFile(name);
    useSuffixOf(formats.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useSuffixOf);
    QString path = dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
    if (!path.isEmpty())
        preferences.exportFolder.set(QFileInfo(path).absolutePath());
    return path;
}

} // namespace rootlens
