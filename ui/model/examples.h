#pragma once

#include "core/documents/lesson.h"

#include <QStringList>

namespace rootlens {

struct Example {
    QString name; ///< The name of the lesson's file, without the extension.
    Lesson lesson;
    QString group; ///< The part of the course that the lesson belongs to.

    /// What the lesson is for, as plain text: the first line of its notes.
    [[nodiscard]] QString aim() const;
};

/// The built-in lessons, in teaching order.
std::vector<Example> builtInExamples();

/// The page that the window shows when it starts without a formula or a lesson.
Page firstExample();

/// The names of the built-in lessons, in teaching order. Unlike builtInExamples(), this reads no file.
QStringList exampleNames();
/// Reads the built-in lesson that has one of those names.
Lesson exampleNamed(const QString& name);

} // namespace rootlens
