#include "core/documents/files.h"
#include "core/text/translate.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace rootlens {
namespace {

QByteArray digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
}

} // namespace

bool FileOrigin::hasChanged() const {
    try {
        return QFileInfo::exists(path) && digestOf(readUpTo(path, largestLesson)) != digest;
    } catch (const FileError&) {
        return true;
    }
}

OpenedLesson openLesson(const QString& path) {
    const QByteArray bytes = readUpTo(path, largestLesson);
    auto read = readLessonWithWarnings(bytes.toStdString());
    if (const auto* fault = std::get_if<std::string>(&read))
        throw FileError(path, *fault);
    auto& [lesson, warnings] = std::get<LessonReading>(read);
    return {std::move(lesson), {path, digestOf(bytes)}, std::move(warnings)};
}

FileOrigin storeLesson(const QString& path, const Lesson& lesson) {
    const QByteArray bytes = QByteArray::fromStdString(writeLesson(lesson));
    if (static_cast<std::size_t>(bytes.size()) > largestLesson)
        throw FileError(path,
                        tr("The lesson would be larger than the limit of 5 MB. Split it into two lessons."));
    writeWhole(path, bytes);
    return {path, digestOf(bytes)};
}

Lesson loadLesson(const QString& path) {
    return openLesson(path).lesson;
}

void saveLesson(const QString& path, const Lesson& lesson) {
    storeLesson(path, lesson);
}

} // namespace rootlens
