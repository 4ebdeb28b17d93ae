#pragma once

#include "tests/support/cases.h"
#include "ui/model/examples.h"
#include "ui/model/preferences.h"
#include "ui/run/basins_view.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QTabBar>
#include <QTableView>

namespace rootlens::testing {

template <typename Widget = QWidget>
Widget* child(const QObject& parent, const QString& name) {
    for (Widget* found : parent.findChildren<Widget*>(name))
        return found;
    throw std::runtime_error("there is no " + name.toStdString());
}

/// Lets the window paint the plot, and then bring the secondary panels up to date, as it does between two of
/// a user's actions.
inline void catchUp() {
    QCoreApplication::processEvents();
    QCoreApplication::processEvents();
}

inline void typeInto(const QObject& parent, const QString& name, const QString& text) {
    QWidget* field = child(parent, name);
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(field, Qt::Key_Delete);
    QTest::keyClicks(field, text);
}

inline void click(const QObject& parent, const QString& name) {
    QTest::mouseClick(child<QAbstractButton>(parent, name), Qt::LeftButton);
}

inline void choose(const QObject& parent, const QString& name, const QString& text) {
    auto* box = child<QComboBox>(parent, name);
    const int wanted = box->findText(text);
    if (wanted < 0)
        throw std::runtime_error("there is no choice " + text.toStdString());
    box->setCurrentIndex(wanted);
    emit box->activated(wanted);
}

/// Acts on the next modal dialog to open, from inside its event loop.
inline void onDialog(const std::function<void(QWidget&)>& act) {
    auto* watch = new QTimer(qApp);
    QObject::connect(
        watch, &QTimer::timeout, watch, [watch, act, already = QApplication::activeModalWidget()] {
            if (QWidget* dialog = QApplication::activeModalWidget(); dialog != nullptr && dialog != already) {
                watch->stop();
                watch->deleteLater();
                act(*dialog);
            }
        });
    watch->start(0);
}

inline void answer(QMessageBox::StandardButton button, QString* asked = nullptr) {
    onDialog([button, asked](QWidget& dialog) {
        auto& box = dynamic_cast<QMessageBox&>(dialog);
        if (asked != nullptr)
            *asked = box.text();
        box.button(button)->click();
    });
}

/// Presses the button of the next message box whose text starts so.
inline void answer(const QString& button, QString* asked = nullptr, const std::function<void()>& first = {}) {
    onDialog([=](QWidget& dialog) {
        auto& box = dynamic_cast<QMessageBox&>(dialog);
        if (asked != nullptr)
            *asked = box.text();
        if (first)
            first();
        for (QAbstractButton* offered : box.buttons())
            if (offered->text().remove('&').startsWith(button))
                return offered->click();
        throw std::runtime_error("there is no answer " + button.toStdString());
    });
}

inline void nameFile(const QString& path) {
    onDialog([path](QWidget& dialog) {
        child<QLineEdit>(dialog, "fileNameEdit")->setText(path);
        QTest::keyClick(child(dialog, "fileNameEdit"), Qt::Key_Return);
    });
}

/// The real window, shown, with ways to work it as a person does.
class Driver {
    bool settingsCleared = (Preferences::forgetAll(), true);

public:
    explicit Driver(const Page& page = firstExample()) : Driver(OpenedLesson{Lesson::of(page)}) {}
    explicit Driver(const OpenedLesson& opened) : window(opened.lesson, opened.origin) {
        window.appearance.animates = false;
        window.resize(1400, 900);
        child<QAction>(window, "settings")->setChecked(true);
        window.show();
        activate();
    }

    void activate() {
        window.activateWindow();
        if (!QTest::qWaitForWindowActive(&window))
            throw std::runtime_error("the window did not become active");
    }

    void changeLanguage(const QString& code) {
        window.changeLanguage(code);
        plot = child<PlotView>(window, "plot");
        table = child<QTableView>(window, "table");
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        activate();
        QWidget* focused = QApplication::activePopupWidget() != nullptr ? QApplication::activePopupWidget()
                                                                        : window.focusWidget();
        QTest::keyClick(focused != nullptr ? focused : &window, key, modifiers);
    }

    /// Clicks the tab of a figure.
    void showFigure(const QString& name) const {
        auto* tabs = child<QTabBar>(window, "figureTabs");
        for (int tab = 0; tab < tabs->count(); ++tab)
            if (tabs->tabText(tab) == name)
                return QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
        throw std::runtime_error("there is no tab " + name.toStdString());
    }

    void drag(QPoint from, QPoint to) const {
        QTest::mousePress(plot, Qt::LeftButton, {}, from);
        for (int part = 1; part <= 5; ++part)
            QTest::mouseMove(plot, from + (to - from) * part / 5);
        QTest::mouseRelease(plot, Qt::LeftButton, {}, to);
    }

    [[nodiscard]] std::optional<QPoint> handleOf(Field field) const {
        for (const Panel& panel : plot->figure().panels)
            for (const Marker& marker : panel.markers)
                if (marker.handle && marker.handle->field == field)
                    return QPointF(marker.at.x, marker.at.y).toPoint();
        return std::nullopt;
    }

    [[nodiscard]] const Mapping& map() const { return plot->figure().first(Panel::Kind::Plot)->map; }
    [[nodiscard]] const Trace& trace() const { return *window.workspace.solution.trace(); }
    [[nodiscard]] const Problem& problem() const { return window.workspace.document.page().problem; }
    [[nodiscard]] int step() const { return window.workspace.playback.position().step; }
    [[nodiscard]] const QAbstractItemModel& tableModel() const {
        catchUp();
        return *table->model();
    }
    [[nodiscard]] QString cell(int row, int column) const {
        return tableModel().index(row, column).data().toString();
    }
    [[nodiscard]] QString said(const QString& name) const {
        return QAccessible::queryAccessibleInterface(child(window, name))->text(QAccessible::Description);
    }

    MainWindow window;
    PlotView* plot = child<PlotView>(window, "plot");
    QTableView* table = child<QTableView>(window, "table");
};

/// All that is written in a figure, as plain text.
inline QString wordsIn(const Figure& figure) {
    QString words;
    for (const Panel& panel : figure.panels)
        for (const Label& label : panel.labels)
            words += QString::fromStdString(plainText(label.markup)) + '\n';
    return words;
}

} // namespace rootlens::testing
