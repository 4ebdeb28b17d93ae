#pragma once

#include "core/document/lesson.h"

#include <QStringList>

#include <stdexcept>

namespace rootlens {

/// Names the file and the cause.
struct FileError : std::runtime_error {
    FileError(const QString& path, const std::string& cause);
};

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
    void commit();

private:
    struct Waiting {
        QString hidden;
        QString path;
    };
    std::vector<Waiting> files;
};

/// Throws FileError if the path plainly cannot be written, so that no long work is done in vain.
void checkWritable(const QString& path);

/// These two throw FileError.
Lesson loadLesson(const QString& path);
void saveLesson(const QString& path, const Lesson& lesson);

} // namespace rootlens
