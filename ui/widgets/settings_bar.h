#pragma once

#include "ui/widgets/problem_fields.h"

class QCheckBox;

namespace rootlens {

/// The settings that the chosen method has.
class SettingsBar : public QWidget {
    Q_OBJECT

public:
    SettingsBar(Workspace& shown, Appearance& appearance);
    [[nodiscard]] bool holds(Field field) const { return groups.contains(field); }

private:
    Workspace& workspace;
    std::map<Field, QWidget*> groups;
    ValueSlider* power;
    QCheckBox* safeguard;

    void follow();
};

} // namespace rootlens
