#include "ui/kit/screen_reader.h"

#include "ui/kit/figure_view.h"

#include <QAccessibleWidget>

namespace rootlens {
namespace {

class AccessibleFigure : public QAccessibleWidget {
public:
    AccessibleFigure(FigureView* figure, QAccessible::Role role)
        : QAccessibleWidget(figure, role), view(figure) {}

    /// A view with no accessible name acts as a label, so its text is reported as its name.
    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        const QAccessible::Text kindOfContent =
            view->accessibleName().isEmpty() ? QAccessible::Name : QAccessible::Description;
        if (kind == kindOfContent)
            return view->describe ? QString::fromStdString(view->describe()) : view->accessibleDescription();
        return kind == QAccessible::Description ? QString() : QAccessibleWidget::text(kind);
    }

private:
    FigureView* view;
};

QAccessibleInterface* interfaceFor(const QString& /*className*/, QObject* object) {
    if (auto* announcer = qobject_cast<Announcer*>(object))
        return new QAccessibleWidget(announcer, QAccessible::Notification);
    if (auto* view = qobject_cast<FigureView*>(object))
        return new AccessibleFigure(view, dynamic_cast<Caption*>(view) != nullptr ? QAccessible::StaticText
                                                                                  : QAccessible::Graphic);
    return nullptr;
}

} // namespace

Announcer::Announcer(QWidget* parent) : QWidget(parent) {
    setObjectName("announcer");
    setGeometry(0, 0, 1, 1);
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

void Announcer::say(const QString& words) {
    setAccessibleName(words);
    QAccessibleEvent shown(this, QAccessible::ObjectShow); // Orca reads a notification as it appears.
    QAccessible::updateAccessibility(&shown);
}

void installAccessibilityFactory() {
    QAccessible::installFactory(interfaceFor);
}

} // namespace rootlens
