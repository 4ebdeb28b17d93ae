#include "ui/widgets/settings_bar.h"

#include "core/solve/catalogue.h"
#include "core/text/translate.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/figure_view.h"
#include "ui/widgets/flow_layout.h"

#include <QCheckBox>

namespace rootlens {

SettingsBar::SettingsBar(Workspace& shown, Appearance& appearance)
    : workspace(shown), power(named(new ValueSlider, "powerSlider", tr("Power N"))),
      safeguard(named(new QCheckBox(tr("Safeguard (not in the paper)")), "safeguard",
                      QString::fromStdString(rootlens::tr(infoOf(Field::Safeguard).label)))) {
    Document& document = workspace.document;
    setLayout(new FlowLayout);
    for (const Field field :
         {Field::Power, Field::PowerLimit, Field::Delta, Field::Beta, Field::Tolerance, Field::MaxSteps}) {
        QBoxLayout* group = rowOf({{labelOf(appearance, rootlens::tr(infoOf(field).label))},
                                   {textFieldFor(field, 5, workspace, appearance)}});
        if (field == Field::Power) {
            group->addWidget(power);
            group->itemAt(1)->widget()->setToolTip(tr("Any number, or empty to let each step choose N"));
        }
        layout()->addWidget(groups[field] = holding(group));
    }
    safeguard->setToolTip(
        tr("RootLens's own rules, which keep the fit but rescue a run that would fail needlessly"));
    layout()->addWidget(groups[Field::Safeguard] = safeguard);
    connect(safeguard, &QCheckBox::clicked, this,
            [&document](bool on) { document.setField(Field::Safeguard, on ? "on" : ""); });
    connect(power, &ValueSlider::slid, this,
            [&document](const std::string& text) { document.setField(Field::Power, text, "slide"); });
    connect(power, &ValueSlider::settled, &document, &Document::endGesture);
    connect(&workspace.solution, &Solution::changed, this, &SettingsBar::follow);
    follow();
}

void SettingsBar::follow() {
    const Method* method = findMethod(workspace.document.page().problem.effective(Field::Method));
    for (const auto& [field, group] : groups)
        group->setVisible(field == Field::Tolerance || field == Field::MaxSteps ||
                          (method != nullptr && std::ranges::count(method->settings, field) > 0));
    if (workspace.solution.isCurrent()) {
        const Settings& settings = workspace.solution.trace()->task.settings;
        safeguard->setChecked(settings.safeguard);
        power->showValue(settings.power.value_or(1), {-4, 6});
    }
}

} // namespace rootlens
