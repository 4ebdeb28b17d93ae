#pragma once

#include <QApplication>

#include <memory>

namespace rootlens {

enum class Display { Needed, NotNeeded };

/// Starts Qt. If a display is needed and there is none, it says so and ends the program with status 2.
std::unique_ptr<QApplication> startApplication(Display display);

} // namespace rootlens
