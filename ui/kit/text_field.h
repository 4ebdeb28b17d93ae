#pragma once

#include "core/solving/problem/problem.h"

#include <QLineEdit>

namespace rootlens {

class NameList;

/// A line edit that can underline an error, and that leaves undo and redo to the document.
class TextField : public QLineEdit {
    Q_OBJECT

public:
    /// Creates a field that is `characters` digits wide, or one that stretches if `characters` is 0.
    explicit TextField(int characters = 0);

    /// Sets the text if it differs from the current text, so that the cursor does not move needlessly.
    void showText(const std::string& wanted);
    /// Widens a fixed-width field to fit its text. The field never narrows, so that the layout stays still.
    void fitText(int mostCharacters = 12);
    void showError(std::optional<Span> span, const QColor& colour = {});
    /// Underlines all of the text as an error, or else none of it.
    void markWholly(bool isWrong, const QColor& colour);
    [[nodiscard]] const std::optional<Span>& errorSpan() const { return underlined; }
    /// Offers these names as completions while the user types.
    void completeNames(std::vector<std::string> offered);

protected:
    bool event(QEvent* event) override;

    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<Span> underlined;
    NameList* completions = nullptr;
};

/// Whether the event is a ShortcutOverride for a key that the window must handle: undo, redo or export.
bool isWindowKey(const QEvent& event);

} // namespace rootlens
