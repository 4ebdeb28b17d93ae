#pragma once

#include "core/documents/lesson.h"

#include <QString>

namespace rootlens {

struct Example {
    QString name; ///< Its file's name, without the extension.
    Lesson lesson;
};

/// The built-in lessons, in teaching order.
std::vector<Example> builtInExamples();

/// What the window opens on.
Page firstExample();

} // namespace rootlens
