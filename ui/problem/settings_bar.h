#pragma once

#include "core/solving/problem/setting_table.h"
#include "ui/problem/problem_fields.h"

namespace rootlens {

/// The bar of controls for the settings of the chosen method.
class SettingsBar : public QWidget {
    Q_OBJECT

public:
    SettingsBar(Workspace& shown, Appearance& appearance);
    /// Expands or collapses the bar. When collapsed, it shows only settings that differ from their defaults,
    /// unless they are few enough for summaryChanged() to report instead.
    void setExpanded(bool on);
    [[nodiscard]] bool holds(Field field) const { return groups.contains(field); }

signals:
    /// Reports the settings that are in use but not shown, such as "δ = 0.5". The text is often empty.
    void summaryChanged(const QString& summary);

private:
    Workspace& workspace;
    std::map<Field, QWidget*> groups;
    bool expanded = true;

    QWidget* fieldFor(const SettingRow& row, const Appearance& appearance);
    QWidget* choiceFor(const SettingRow& row);
    QWidget* switchFor(const SettingRow& row);
    QWidget* sliderFor(const SettingRow& row, Interval range);
    /// Calls `show` with the current settings, now and whenever a valid problem has been solved.
    void watch(QWidget* control, const std::function<void(const Settings&)>& show);
    [[nodiscard]] bool applies(Field field) const;
    [[nodiscard]] bool isInUse(Field field) const;
    [[nodiscard]] QString summary() const;
    void updateFromModel();
};

} // namespace rootlens
