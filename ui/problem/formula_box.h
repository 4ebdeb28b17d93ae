#pragma once

#include "ui/kit/appearance.h"
#include "ui/model/workspace.h"

#include <QPlainTextEdit>

namespace rootlens {

/// A multi-line editor for a formula that does not fit on one line.
class FormulaBox : public QPlainTextEdit {
    Q_OBJECT

public:
    FormulaBox(Workspace& shown, const Appearance& shared);
    void placeCursor(int position);

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    Workspace& workspace;
    const Appearance& appearance;

    /// The text exactly as typed. toPlainText() would replace its no-break spaces.
    [[nodiscard]] QString typed() const;
    void updateFromModel();
    void fitHeight();
};

} // namespace rootlens
