#pragma once

class QWidget;

namespace rootlens {

/// Shows the manual, which is embedded in the program.
void showManual(QWidget* parent);
/// Shows a list of the window's keyboard shortcuts and mouse actions.
void showKeys(QWidget* window);
void showAbout(QWidget* parent);

} // namespace rootlens
