#include "ui/kit/name_list.h"

#include <QKeyEvent>
#include <QLineEdit>

#include <algorithm>

namespace rootlens {

NameList::NameList(QLineEdit& typedIn, const std::vector<std::string>& offered)
    : QListWidget(typedIn.window()), field(typedIn) {
    for (const std::string& name : offered)
        names.push_back(QString::fromStdString(name));
    setObjectName("names");
    setAccessibleName(tr("Autocomplete suggestions"));
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    field.installEventFilter(this);
    connect(this, &QListWidget::itemClicked, this, &NameList::insertCompletion);
    connect(&field, &QLineEdit::cursorPositionChanged, this, [this] {
        if (count() == 0 || wordBeforeCursor().size() < 2 ||
            !item(0)->text().startsWith(wordBeforeCursor(), Qt::CaseInsensitive))
            hide();
    });
    connect(&field, &QObject::destroyed, this, &QObject::deleteLater);
}

QString NameList::wordBeforeCursor() const {
    const QString before = field.text().left(field.cursorPosition());
    const auto start = std::find_if_not(before.rbegin(), before.rend(), [](QChar c) { return c.isLetter(); });
    return before.right(start - before.rbegin());
}

void NameList::offer(int left) {
    const QString word = wordBeforeCursor();
    const QString after = field.text().mid(field.cursorPosition(), 1);
    const bool isMidWord = !after.isEmpty() && (after[0].isLetter() || after == "(");
    clear();
    for (const QString& name : std::as_const(names))
        if (word.size() >= 2 && !isMidWord && name.startsWith(word, Qt::CaseInsensitive))
            addItem(name);
    if (count() == 0 || item(0)->text().size() == word.size())
        return hide();
    setCurrentRow(0);
    setGeometry({field.mapTo(parentWidget(), QPoint(left, field.height())),
                 QSize(150, std::min(count(), 7) * sizeHintForRow(0) + 2 * frameWidth())});
    raise();
    show();
}

void NameList::insertCompletion(const QListWidgetItem* name) {
    const QString whole = name->text(); // Copied, because the edit below refills the list.
    field.cursorBackward(true, static_cast<int>(wordBeforeCursor().size()));
    field.insert(whole);
    hide();
}

bool NameList::handleKey(int key) {
    if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Tab)
        insertCompletion(currentItem());
    else if (key == Qt::Key_Up || key == Qt::Key_Down)
        setCurrentRow((currentRow() + (key == Qt::Key_Down ? 1 : count() - 1)) % count());
    else if (key == Qt::Key_Escape)
        hide();
    else
        return false;
    return true;
}

bool NameList::eventFilter(QObject* watched, QEvent* event) {
    if (watched != &field)
        return QListWidget::eventFilter(watched, event);
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::Hide)
        hide();
    return event->type() == QEvent::KeyPress && !isHidden() &&
           handleKey(dynamic_cast<QKeyEvent*>(event)->key());
}

} // namespace rootlens
