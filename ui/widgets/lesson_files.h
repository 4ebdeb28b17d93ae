#pragma once

#include "ui/model/document.h"
#include "ui/model/recovery.h"

class QMenu;
class QWidget;

namespace rootlens {

/// New, Open and Save, with the questions that they must ask.
class LessonFiles : public QObject {
    Q_OBJECT

public:
    LessonFiles(Document& edited, QWidget& window);

    void startNew();
    void chooseAndOpen();
    void open(const QString& path);
    /// Opens a lesson that has no file of its own.
    void adopt(const Lesson& lesson);
    bool save();
    bool saveAs();
    /// Asks about unsaved changes. False means that the user wants to stay.
    bool mayDiscard();
    void fillRecentMenu(QMenu& menu);
    /// A bar that offers what a crash left unsaved; null if there is nothing.
    QWidget* makeRecoveryOffer();

    Recovery recovery;

private:
    Document& document;
    QWidget& owner;

    std::optional<Lesson> load(const QString& path);
    bool saveTo(const QString& path);
};

} // namespace rootlens
