#include "core/documents/files.h"

#include "core/text/translate.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QUuid>

#include <filesystem>

#ifndef _WIN32
#include <unistd.h>
#endif

namespace rootlens {
namespace {

/// A file that remembers its first write error, because some writers, such as Qt's for PDF, ignore errors.
class TemporaryOutput : public QFile {
public:
    using QFile::QFile;
    QString failure;

    void finish() {
#ifndef _WIN32
        if (failure.isEmpty() && ::fsync(handle()) != 0 && errno != EINVAL)
            failure = qt_error_string(errno);
#endif
        close();
    }

protected:
    /// Qt reports a short write without a cause, so this retries the rest, which fails with the real error.
    qint64 writeData(const char* data, qint64 size) override {
        for (qint64 done = 0; done < size && failure.isEmpty();) {
            const qint64 written = QFile::writeData(data + done, size - done);
            failure = written <= 0 ? errorString() : QString();
            done += written;
        }
        return failure.isEmpty() ? size : -1;
    }
};

/// Follows symbolic links, even dangling ones, so that writing replaces the target and never the link.
QString targetOf(const QString& path) {
    namespace fs = std::filesystem;
    fs::path target = QFile(path).filesystemFileName();
    std::error_code error;
    for (int links = 0; fs::is_symlink(target, error); ++links) {
        if (links == 40)
            throw FileError(path, tr("The file cannot be written, because its symbolic links form a loop."));
        target = target.parent_path() / fs::read_symlink(target, error);
    }
    QString name = QFile(target).fileName();
    if (QFile(name).filesystemFileName() != target)
        throw FileError(
            path, tr("The file cannot be written, because it links to a name that is not valid UTF-8."));
    return name;
}

} // namespace

FileError::FileError(const QString& path, const std::string& cause)
    : std::runtime_error(QDir::toNativeSeparators(path).toStdString() + ": " + cause) {}

QByteArray readUpTo(const QString& path, std::size_t most) {
    QFile file(path);
    if (QFileInfo::exists(path) && !QFileInfo(path).isFile())
        throw FileError(path,
                        tr("This path cannot be read, because it is a folder or a device, not a file."));
    if (!file.open(QIODevice::ReadOnly))
        throw FileError(path, tr("The file cannot be read: %1.", file.errorString().toStdString()));
    return file.read(std::min<qint64>(file.size(), static_cast<qint64>(most)) + 1);
}

void checkWritable(const QString& path) {
    const QFileInfo file(targetOf(path));
    if (file.exists() && !file.isFile())
        throw FileError(
            path, tr("This path cannot be written to, because it is a folder or a device, not a file."));
    if (!QFileInfo(file.path()).isDir())
        throw FileError(path, tr("The file cannot be written, because its folder does not exist."));
    if (file.exists() && !file.isWritable())
        throw FileError(path, tr("The file cannot be written, because it is read-only."));
}

void writeWhole(const QString& path, const QByteArray& bytes) {
    FileBatch batch;
    batch.add(path, bytes);
    batch.commit();
}

FileBatch::~FileBatch() {
    for (const PendingFile& file : files)
        QFile::remove(file.hidden);
}

void FileBatch::add(const QString& path, const QByteArray& bytes) {
    stream(path, [&](QIODevice& file) { file.write(bytes); });
}

void FileBatch::stream(const QString& path, const std::function<void(QIODevice&)>& write) {
    checkWritable(path);
    const QFileInfo target(targetOf(path));
    TemporaryOutput draft(target.path() + "/.rootlens-" + QUuid::createUuid().toString(QUuid::Id128));
    try {
        if (!draft.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered))
            throw FileError(path, tr("The file cannot be written: %1.", draft.errorString().toStdString()));
        if (target.exists())
            draft.setPermissions(target.permissions());
        write(draft);
        draft.finish();
        if (!draft.failure.isEmpty())
            throw FileError(path, tr("The file cannot be written: %1.", draft.failure.toStdString()));
        files.push_back({draft.fileName(), target.filePath()});
    } catch (...) {
        draft.remove();
        throw;
    }
}

void FileBatch::commit() {
    for (; !files.empty(); files.pop_back()) {
        std::error_code error; // Unlike QFile::rename, this replaces a file atomically.
        std::filesystem::rename(QFile(files.back().hidden).filesystemFileName(),
                                QFile(files.back().path).filesystemFileName(), error);
        if (error)
            throw FileError(files.back().path, tr("The file cannot be written: %1.", error.message()));
    }
}

} // namespace rootlens
