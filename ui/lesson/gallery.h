#pragma once

#include "core/documents/lesson.h"
#include "ui/kit/appearance.h"

class QWidget;

namespace rootlens {

/// Shows the built-in lessons as thumbnails, and returns the name of the one that is picked.
std::optional<QString> pickExample(QWidget* parent, Appearance& appearance);

} // namespace rootlens
