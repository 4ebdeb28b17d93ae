#pragma once

#include "core/solving/problem/problem.h"

#include <QLineEdit>

namespace rootlens {

class NameList;

/// A line of input that can underline a fault, and that leaves undo to the document.
class TextField : public QLineEdit {
    Q_OBJECT

public:
    /// `characters` sets a fixed width; 0 lets it stretch.
    explicit TextField(int characters = 0);

    /// Sets the text, leaving the cursor alone if it is the same.
    void showText(const std::string& wanted);
    /// Widens a field of fixed width to hold a longer text. It never narrows, so that nothing jumps.
    void fitText();
    void showFault(std::optional<Span> span, const QColor& colour = {});
    [[nodiscard]] const std::optional<Span>& fault() const { return underlined; }
    /// Offers these names as they are typed.
    void completeNames(std::vector<std::string> offered);

protected:
    bool event(QEvent* event) override;

    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<Span> underlined;
    NameList* completions = nullptr;
};

/// Whether a text control is being asked to take for itself a key that the window needs: undo, redo or
/// export.
bool isWindowKey(const QEvent& event);

} // namespace rootlens
