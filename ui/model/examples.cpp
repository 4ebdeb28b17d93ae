#include "ui/model/examples.h"

#include "core/document/files.h"

#include <QDir>

namespace rootlens {

std::vector<Example> builtInExamples() {
    std::vector<Example> examples;
    for (const QFileInfo& file : QDir(QStringLiteral(":/lessons")).entryInfoList(QDir::Files, QDir::Name))
        examples.push_back({file.completeBaseName(), loadLesson(file.filePath())});
    return examples;
}

Page firstExample() {
    return {"", "", {{Field::Formula, "x^3 + 4x^2 - 10"}, {Field::X0, "2.5"}, {Field::Delta, "0.5"}}};
}

} // namespace rootlens
