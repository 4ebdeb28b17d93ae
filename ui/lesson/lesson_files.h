#pragma once

#include "ui/kit/notices.h"
#include "ui/model/document.h"
#include "ui/model/recovery.h"

class QMenu;
class QWidget;

namespace rootlens {

/// Implements New, Open and Save, including their confirmation dialogs.
class LessonFiles : public QObject {
    Q_OBJECT

public:
    LessonFiles(Document& edited, QWidget& window);

    void startNew();
    void chooseAndOpen();
    void open(const QString& path);
    /// Opens the built-in lesson that has this name.
    void openExample(const QString& name);
    bool save();
    bool saveAs();
    /// Offers to save any unsaved changes. Returns false if the user cancels or the save fails.
    bool mayDiscard();
    void fillRecentMenu(QMenu& menu);
    /// Sets the widget that shows messages about files, and offers there to restore work that a crash left.
    void setNotices(Notices& shown);
    void showWarnings(const std::vector<std::string>& warnings);
    /// Applies the command line's options to the open lesson, as an edit that can be undone.
    void applyOptions(Lesson changed, const QString& options);

    Recovery recovery;

private:
    Document& document;
    QWidget& owner;

    Notices* notices = nullptr;
    QString appliedOptions; ///< The options passed to applyOptions(), until the lesson is saved.
    int optionsEdit = 0;    ///< The index of the undo stack just after the options were applied.

    std::optional<OpenedLesson> load(const QString& path);
    bool saveTo(const QString& path);
    bool write(const QString& path);
    bool saveCopy();
    bool saveWithDialog(const QString& path);
    void reload();

    void offerAbandoned(const std::vector<AbandonedWork>& all);
    bool restore(const AbandonedWork& work);
};

} // namespace rootlens
