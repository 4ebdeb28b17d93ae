#pragma once

#include "ui/kit/appearance.h"
#include "ui/kit/text_field.h"
#include "ui/model/workspace.h"

#include <QSlider>

// Controls that stay synchronised with the current page's problem.
namespace rootlens {

QString keyOf(Field field);
QString accessibleNameOf(Field field);

/// Creates a text field that edits one field of the problem. Its object name is the field's key.
TextField* textFieldFor(Field field, int characters, Workspace& workspace, const Appearance& appearance);

/// A slider over a range of real numbers, which snaps to round values.
class ValueSlider : public QSlider {
    Q_OBJECT

public:
    ValueSlider();
    void showValue(double value, SliderRange over);

signals:
    void valueEdited(const std::string& text);
    /// Emitted when a drag, or a single key press, has finished.
    void editingFinished();

private:
    SliderRange range;
};

} // namespace rootlens
