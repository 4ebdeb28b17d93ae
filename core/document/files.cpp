#include "core/document/files.h"

#include "core/text/translate.h"

#include <QDir>
#include <QSaveFile>
#include <QUuid>

#include <filesystem>

namespace rootlens {
namespace {

/// Qt reports a short write without a cause. The cause comes with the attempt to write the rest.
bool writeAll(QIODevice& file, QByteArrayView rest) {
    while (!rest.isEmpty()) {
        const qint64 written = file.write(rest.data(), rest.size());
        if (written <= 0)
            return false;
        rest = rest.sliced(written);
    }
    return true;
}

void writeAs(const QString& path, const QByteArray& bytes, const QString& shownName) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || !writeAll(file, bytes) || !file.flush() ||
        !file.commit())
        throw FileError(shownName, tr("It cannot be written: %1.", file.errorString().toStdString()));
}

} // namespace

FileError::FileError(const QString& path, const std::string& cause)
    : std::runtime_error(QDir::toNativeSeparators(path).toStdString() + ": " + cause) {}

void checkWritable(const QString& path) {
    const QFileInfo file(path);
    if (file.exists() && !file.isFile())
        throw FileError(path, tr("It cannot be written: it is a folder or a device, not a file."));
    if (!QFileInfo(file.absolutePath()).isDir())
        throw FileError(path, tr("It cannot be written: there is no such folder."));
    if (file.exists() && !file.isWritable())
        throw FileError(path, tr("It cannot be written: the file is read-only."));
}

void writeWhole(const QString& path, const QByteArray& bytes) {
    checkWritable(path);
    writeAs(path, bytes, path);
}

FileBatch::~FileBatch() {
    for (const Waiting& file : files)
        QFile::remove(file.hidden);
}

void FileBatch::add(const QString& path, const QByteArray& bytes) {
    checkWritable(path);
    const QFileInfo named(path);
    const QFileInfo target(named.exists() ? named.canonicalFilePath()
                                          : path); // Write through a link, not over it.
    const QString hidden =
        target.dir().filePath(QStringLiteral(".rootlens-") + QUuid::createUuid().toString(QUuid::Id128));
    writeAs(hidden, bytes, path);
    files.push_back({hidden, target.filePath()});
    if (target.exists())
        QFile::setPermissions(hidden, target.permissions());
}

void FileBatch::commit() {
    for (; !files.empty(); files.pop_back()) {
        std::error_code error; // Unlike QFile::rename, this replaces a file in one move.
        std::filesystem::rename(QFileInfo(files.back().hidden).filesystemFilePath(),
                                QFileInfo(files.back().path).filesystemFilePath(), error);
        if (error)
            throw FileError(files.back().path, tr("It cannot be written: %1.", error.message()));
    }
}

Lesson loadLesson(const QString& path) {
    QFile file(path);
    if (QFileInfo::exists(path) && !QFileInfo(path).isFile())
        throw FileError(path, tr("It cannot be read: it is a folder or a device, not a file."));
    if (!file.open(QIODevice::ReadOnly))
        throw FileError(path, tr("It cannot be read: %1.", file.errorString().toStdString()));
    auto lesson = readLesson(file.read(largestLesson + 1).toStdString());
    if (const auto* fault = std::get_if<std::string>(&lesson))
        throw FileError(path, *fault);
    return std::get<Lesson>(std::move(lesson));
}

void saveLesson(const QString& path, const Lesson& lesson) {
    const std::string bytes = writeLesson(lesson);
    if (bytes.size() > largestLesson)
        throw FileError(path,
                        tr("The lesson would be larger than 5 MB, which is the limit. Split it in two."));
    writeWhole(path, QByteArray::fromStdString(bytes));
}

} // namespace rootlens
