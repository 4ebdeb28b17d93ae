#include "ui/model/recovery.h"

#include "core/document/files.h"

#include <QDir>
#include <QUuid>

namespace rootlens {

Recovery::Recovery(const Document& watched, QString folderPath)
    : document(watched), folder(std::move(folderPath)),
      copy(folder + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".rootlens"), lock(copy + ".lock") {
    delay.setSingleShot(true);
    delay.setInterval(500);
    connect(&delay, &QTimer::timeout, this, &Recovery::keepUp);
    for (const auto signal : {&Document::changed, &Document::savedStateChanged}) {
        connect(&document, signal, this, [this] {
            if (!delay.isActive())
                delay.start();
        });
    }
}

Recovery::~Recovery() {
    writing.cancel();
    writing.wait();
    QFile::remove(copy);
}

void Recovery::keepUp() {
    const auto write = [this, lesson = document.lesson(),
                        modified = document.isModified()](const std::stop_token&) {
        if (!modified)
            return QFile::remove(copy);
        try {
            if (QDir().mkpath(folder) && (lock.isLocked() || lock.tryLock()))
                saveLesson(copy, lesson);
            return true;
        } catch (const FileError& error) {
            qWarning("%s", error.what()); // The work itself is unharmed, so the class is not interrupted.
            return false;
        }
    };
    writing.start(write, [](bool) {});
}

void Recovery::flush() {
    keepUp();
    writing.wait();
}

std::optional<QString> Recovery::abandonedCopy() const {
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.rootlens"}, QDir::Files, QDir::Time)) {
        QLockFile owner(file.filePath() + ".lock");
        owner.setStaleLockTime(0); // Only the death of its process frees a lock.
        if (owner.tryLock())
            return file.filePath();
    }
    return std::nullopt;
}

} // namespace rootlens
