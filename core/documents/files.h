#pragma once

#include "core/documents/lesson.h"

#include <QStringList>

#include <functional>
#include <stdexcept>

class QIODevice;

namespace rootlens {

/// A failure to read or write a file. The message names the file and the cause.
struct FileError : std::runtime_error {
    FileError(const QString& path, const std::string& cause);
};

/// Reads up to `most` + 1 bytes of a file, so that the caller can detect a larger one. Throws FileError.
QByteArray readUpTo(const QString& path, std::size_t most);

/// Writes a file atomically. On failure it throws FileError and leaves any existing file untouched.
void writeWhole(const QString& path, const QByteArray& bytes);

/// Several files that keep hidden temporary names until all are written. commit() then renames them one by
/// one.
class FileBatch {
public:
    FileBatch() = default;
    FileBatch(const FileBatch&) = delete;
    FileBatch& operator=(const FileBatch&) = delete;
    ~FileBatch();

    void add(const QString& path, const QByteArray& bytes);
    /// Adds a file that `write` produces piece by piece, so that it is never held in memory in full.
    void stream(const QString& path, const std::function<void(QIODevice&)>& write);
    void commit();

private:
    struct PendingFile {
        QString hidden;
        QString path;
    };
    std::vector<PendingFile> files;
};

/// Throws FileError if the path clearly cannot be written. Call it before starting a long export.
void checkWritable(const QString& path);

/// Reads a lesson file. Throws FileError.
Lesson loadLesson(const QString& path);
/// Writes a lesson file. Throws FileError.
void saveLesson(const QString& path, const Lesson& lesson);

/// A file's path, and a digest of its contents when it was last read or written.
struct FileOrigin {
    QString path{};
    QByteArray digest{};

    /// Whether the file still exists and its contents have changed.
    [[nodiscard]] bool hasChanged() const;
};

struct OpenedLesson {
    Lesson lesson;
    FileOrigin origin{};
    std::vector<std::string> warnings{};
};

/// Reads a lesson file, with its warnings and a FileOrigin for detecting later changes. Throws FileError.
OpenedLesson openLesson(const QString& path);
/// Writes a lesson file, and returns a FileOrigin for detecting later changes. Throws FileError.
FileOrigin storeLesson(const QString& path, const Lesson& lesson);

} // namespace rootlens
