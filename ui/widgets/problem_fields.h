#pragma once

#include "ui/model/workspace.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/text_field.h"

#include <QSlider>

// Controls that keep themselves in step with the page's problem.
namespace rootlens {

/// Its object name is the field's key.
TextField* textFieldFor(Field field, int characters, Workspace& workspace, const Appearance& appearance);

/// A slider over a range of real numbers, which stops on round ones.
class ValueSlider : public QSlider {
    Q_OBJECT

public:
    ValueSlider();
    void showValue(double value, SliderRange over);

signals:
    void slid(const std::string& text);
    /// A drag, or one press of a key, is over.
    void settled();

private:
    SliderRange range;
};

} // namespace rootlens
