#pragma once

#include <QListWidget>

#include <string>
#include <vector>

class QLineEdit;

namespace rootlens {

/// A list of completions for the word being typed in a field. It is a child of the field's window, and the
/// field keeps the focus. A pop-up would block the keys of a presentation remote, and Wayland may refuse or
/// misplace it.
class NameList : public QListWidget {
public:
    NameList(QLineEdit& typedIn, const std::vector<std::string>& offered);

    /// Shows the names that complete the word before the cursor, below the field at its x coordinate `left`.
    void offer(int left);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLineEdit& field;
    QStringList names;

    [[nodiscard]] QString wordBeforeCursor() const;
    void insertCompletion(const QListWidgetItem* name);
    bool handleKey(int key);
};

} // namespace rootlens
