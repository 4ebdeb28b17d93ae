#include "ui/kit/notices.h"

#include "ui/kit/controls.h"

#include <QLabel>
#include <QPointer>

namespace rootlens {

Notices::Notices() {
    setLayout(columnOf({}));
    hide();
}

void Notices::post(const QString& name, const QString& words, std::vector<Choice> choices) {
    withdraw(name);
    auto* label = withNames(new QLabel, name + "Words", {});
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(words);
    QBoxLayout* row = rowOf({{label, 1}});
    auto* card = withNames(new Card(row), name, words);
    if (choices.empty())
        choices.push_back({"dismiss", tr("Dismiss")});
    for (const Choice& choice : choices) {
        QPushButton* button = makeButton(choice.name, choice.text);
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, name, act = choice.act, shown = QPointer(card)] {
            // The action may have replaced this notice with another of the same name, which must stay.
            if ((!act || act()) && !shown.isNull() && shown->objectName() == name)
                withdraw(name);
        });
    }
    layout()->addWidget(card);
    show();
}

void Notices::withdraw(const QString& name) {
    if (auto* card = findChild<QWidget*>(name, Qt::FindDirectChildrenOnly)) {
        layout()->removeWidget(card);
        card->hide();
        card->setObjectName({});
        for (QObject* part : card->findChildren<QObject*>())
            part->setObjectName({});
        card->deleteLater();
    }
    if (layout()->count() == 0)
        hide();
}

} // namespace rootlens
