#include "ui/model/recovery.h"

#include "core/text/translate.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSysInfo>
#include <QUuid>

namespace rootlens {
namespace {

/// The path of the file that records where a recovery copy came from. The copy itself is an ordinary lesson.
QString originFilePath(const QString& copy) {
    return copy + ".origin";
}

} // namespace

void AbandonedWork::discard() const {
    QFile::remove(copy);
    QFile::remove(originFilePath(copy));
}

Recovery::Recovery(const Document& watched, QString folderPath)
    : document(watched), folder(std::move(folderPath)),
      copy(folder + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".rootlens"), lock(copy + ".lock") {
    saveTimer.setSingleShot(true);
    saveTimer.setInterval(500);
    connect(&saveTimer, &QTimer::timeout, this, &Recovery::updateCopy);
    for (const auto signal : {&Document::changed, &Document::savedStateChanged}) {
        connect(&document, signal, this, [this] {
            if (!saveTimer.isActive())
                saveTimer.start();
        });
    }
    // On a network share without locks, another computer may mistake this window's copy for an abandoned one
    // and delete it, so check regularly that the copy still exists.
    connect(&existenceCheckTimer, &QTimer::timeout, this, [this] {
        if (document.isModified() && !QFile::exists(copy))
            updateCopy();
    });
    existenceCheckTimer.start(20'000);
}

Recovery::~Recovery() {
    writing.cancel();
    writing.wait();
    AbandonedWork{copy}.discard();
}

void Recovery::updateCopy() {
    const QJsonObject note{
        {"path", document.path().isEmpty() ? "" : QFileInfo(document.path()).absoluteFilePath()},
        {"digest", QString::fromLatin1(document.origin().digest)},
        {"page", static_cast<int>(document.pageIndex())},
        {"host", QSysInfo::machineHostName()}};
    const auto write = [this, note, lesson = document.lesson(),
                        modified = document.isModified()](const std::stop_token&) {
        if (!modified) {
            AbandonedWork{copy}.discard();
            return false;
        }
        if (!QDir().mkpath(folder))
            throw FileError(folder, rootlens::tr("The folder could not be created."));
        if (!lock.isLocked())
            lock.tryLock();
        writeWhole(originFilePath(copy), QJsonDocument(note).toJson());
        saveLesson(copy, lesson);
        return true;
    };
    writing.start(write, [](bool) {});
}

bool Recovery::flush() {
    updateCopy();
    writing.wait();
    return QFile::exists(copy);
}

std::vector<AbandonedWork> Recovery::abandonedWork() const {
    std::vector<AbandonedWork> found;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.rootlens"}, QDir::Files, QDir::Time)) {
        // Qt never treats another host's lock as stale, so try to remove the lock. That fails only while a
        // process holds it.
        QLockFile owner(file.filePath() + ".lock");
        if (file.filePath() == copy || (QFile::exists(owner.fileName()) && !owner.removeStaleLockFile()))
            continue;
        QFile originFile(originFilePath(file.filePath()));
        const QJsonDocument note =
            QJsonDocument::fromJson(originFile.open(QIODevice::ReadOnly) ? originFile.read(100'000) : "");
        const QString host = note["host"].toString();
        found.push_back({file.filePath(),
                         {note["path"].toString(), note["digest"].toString().toLatin1()},
                         static_cast<std::size_t>(note["page"].toInt()),
                         host == QSysInfo::machineHostName() ? QString() : host});
    }
    return found;
}

} // namespace rootlens
