#pragma once

#include "core/solving/problem/setting_table.h"
#include "ui/problem/problem_fields.h"

namespace rootlens {

/// The settings that the chosen method has.
class SettingsBar : public QWidget {
    Q_OBJECT

public:
    SettingsBar(Workspace& shown, Appearance& appearance);
    /// Folded, it shows only those that are not at their defaults.
    void setUnfolded(bool on);
    [[nodiscard]] bool holds(Field field) const { return groups.contains(field); }

private:
    Workspace& workspace;
    std::map<Field, QWidget*> groups;
    bool unfolded = true;

    QWidget* fieldFor(const SettingRow& row, const Appearance& appearance);
    QWidget* choiceFor(const SettingRow& row);
    QWidget* switchFor(const SettingRow& row);
    QWidget* sliderFor(const SettingRow& row, Interval range);
    /// Calls `show` now, and whenever there are new settings that could be read.
    void watch(QWidget* control, const std::function<void(const Settings&)>& show);
    void follow();
};

} // namespace rootlens
