#pragma once

#include "core/documents/lesson.h"

#include <QStringList>

#include <functional>
#include <stdexcept>

class QIODevice;

namespace rootlens {

/// Names the file and the cause.
struct FileError : std::runtime_error {
    FileError(const QString& path, const std::string& cause);
};

/// A file's bytes; one more than `most` if it is larger. Throws FileError.
QByteArray readUpTo(const QString& path, std::size_t most);

/// Writes the whole file, or throws FileError and leaves any earlier one untouched.
void writeWhole(const QString& path, const QByteArray& bytes);

/// Several files that appear together or not at all. Until commit(), they wait under hidden names.
class FileBatch {
public:
    FileBatch() = default;
    FileBatch(const FileBatch&) = delete;
    FileBatch& operator=(const FileBatch&) = delete;
    ~FileBatch();

    void add(const QString& path, const QByteArray& bytes);
    /// Lets `write` make the file piece by piece, so that it need never be in memory whole.
    void stream(const QString& path, const std::function<void(QIODevice&)>& write);
    void commit();

private:
    struct PendingFile {
        QString hidden;
        QString path;
    };
    std::vector<PendingFile> files;
};

/// Throws FileError if the path plainly cannot be written, so that no long work is done in vain.
void checkWritable(const QString& path);

/// These two throw FileError.
Lesson loadLesson(const QString& path);
void saveLesson(const QString& path, const Lesson& lesson);

/// A file, and a digest of what it held when it was last read or written.
struct FileOrigin {
    QString path{};
    QByteArray digest{};

    /// Whether the file is there and now holds something else.
    [[nodiscard]] bool hasChanged() const;
};

struct OpenedLesson {
    Lesson lesson;
    FileOrigin origin{};
    std::vector<std::string> warnings{};
};

/// As loadLesson() and saveLesson(), for a program that will go on working with the file.
OpenedLesson openLesson(const QString& path);
FileOrigin storeLesson(const QString& path, const Lesson& lesson);

} // namespace rootlens
