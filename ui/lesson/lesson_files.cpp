#include "ui/lesson/lesson_files.h"

#include "core/documents/files.h"
#include "core/text/strings.h"
#include "ui/kit/controls.h"
#include "ui/kit/questions.h"
#include "ui/model/examples.h"
#include "ui/model/preferences.h"

#include <QDateTime>
#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QStandardPaths>

namespace rootlens {
namespace {

QStringList recentLessons() {
    return Preferences().recentLessons.get();
}

void rememberLesson(const QString& path) {
    QStringList paths = QStringList(QFileInfo(path).absoluteFilePath()) + recentLessons();
    paths.removeDuplicates();
    Preferences().recentLessons.set(paths.mid(0, 10));
}

QString lessonFilter() {
    return LessonFiles::tr("RootLens lessons (*.rootlens);;All files (*)");
}

} // namespace

LessonFiles::LessonFiles(Document& edited, QWidget& window)
    : recovery(edited, QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved"),
      document(edited), owner(window) {
    if (!document.path().isEmpty())
        rememberLesson(document.path());
    connect(&document, &Document::opened, this, [this] {
        appliedOptions.clear();
        notices->withdraw("options");
        notices->withdraw("warnings");
    });
}

bool LessonFiles::mayDiscard() {
    if (!document.hasUnsavedLesson())
        return true;
    const auto answer = ask(&owner, QMessageBox::Question, tr("This lesson has unsaved changes. Save them?"),
                            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void LessonFiles::startNew() {
    if (mayDiscard())
        document.open(Lesson::of(firstExample()), {});
}

void LessonFiles::openExample(const QString& name) {
    if (mayDiscard())
        document.openExample(name);
}

std::optional<OpenedLesson> LessonFiles::load(const QString& path) {
    try {
        return openLesson(path);
    } catch (const FileError& error) {
        ask(&owner, QMessageBox::Warning, QString::fromUtf8(error.what()));
        return std::nullopt;
    }
}

void LessonFiles::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(
        &owner, tr("Open lesson"), QFileInfo(recentLessons().value(0)).path(), lessonFilter());
    if (!path.isEmpty())
        open(path);
}

void LessonFiles::open(const QString& path) {
    // The file is read before asking, so that a damaged file does not cost the user's changes. It is read
    // again afterwards, because saving may have changed it.
    if (!load(path) || !mayDiscard())
        return;
    if (const auto opened = load(path)) {
        document.open(opened->lesson, opened->origin);
        showWarnings(opened->warnings);
        rememberLesson(path);
    }
}

/// Reloads the file as an edit, so that undo brings back the work that it replaces.
void LessonFiles::reload() {
    if (const auto opened = load(document.path())) {
        document.edit(opened->lesson, std::min(document.pageIndex(), opened->lesson.pages.size() - 1));
        document.markSaved(opened->origin);
        appliedOptions.clear();
        showWarnings(opened->warnings);
    }
}

void LessonFiles::showWarnings(const std::vector<std::string>& warnings) {
    if (!warnings.empty())
        notices->post("warnings", QString::fromStdString(join(warnings, warnings.size() > 4 ? " " : "\n")));
}

void LessonFiles::applyOptions(Lesson changed, const QString& options) {
    if (changed == document.lesson())
        return;
    document.edit(std::move(changed), document.pageIndex());
    emit document.pageTurned(); // The options may have changed the opening step.
    appliedOptions = options;
    optionsEdit = document.history.index();
    notices->post(
        "options",
        tr("The command-line options %1 have been applied to every page. The file has not been changed.")
            .arg(options));
    connect(&document.history, &QUndoStack::indexChanged, notices,
            [this, edit = document.history.command(optionsEdit - 1)](int index) {
                if (index < optionsEdit)
                    notices->withdraw("options");
                else if (document.history.command(optionsEdit - 1) !=
                         edit) // The edit was undone, and another replaced it.
                    appliedOptions.clear();
            });
}

bool LessonFiles::write(const QString& path) {
    try {
        document.markSaved(storeLesson(path, document.lesson()));
    } catch (const FileError& error) {
        ask(&owner, QMessageBox::Warning, QString::fromUtf8(error.what()));
        return false;
    }
    appliedOptions.clear();
    notices->withdraw("options");
    rememberLesson(path);
    return true;
}

bool LessonFiles::saveTo(const QString& path) {
    if (document.path().isEmpty() || QFileInfo(path) != QFileInfo(document.path()))
        return write(path);
    const QString name = QFileInfo(path).fileName();
    if (document.origin().hasChanged()) {
        const auto answer = askWithAnswers(
            &owner,
            tr("%1 has been changed by another program or window since you opened it. Overwrite discards "
               "those changes. Reload discards your changes, which you can restore with Undo.")
                .arg(name),
            {tr("Save a &copy…"), tr("&Reload"), tr("&Overwrite")});
        if (answer == 1)
            reload();
        if (answer != 2)
            return answer == 0 && saveCopy();
    }
    if (!appliedOptions.isEmpty() && document.history.index() >= optionsEdit) {
        const auto answer =
            askWithAnswers(&owner,
                           tr("Saving will write the command-line options %1 into every page of %2.")
                               .arg(appliedOptions, name),
                           {tr("Save a &copy…"), tr("&Save with these options")});
        if (answer != 1)
            return answer == 0 && saveCopy();
    }
    return write(path);
}

bool LessonFiles::save() {
    return document.path().isEmpty() ? saveAs() : saveTo(document.path());
}

bool LessonFiles::saveAs() {
    return saveWithDialog(document.path().isEmpty()
                              ? QFileInfo(recentLessons().value(0)).dir().filePath(tr("lesson") + ".rootlens")
                              : document.path());
}

bool LessonFiles::saveCopy() {
    const QFileInfo file(document.path());
    return saveWithDialog(file.dir().filePath(tr("%1 (copy)").arg(file.completeBaseName()) + ".rootlens"));
}

bool LessonFiles::saveWithDialog(const QString& path) {
    QFileDialog dialog(&owner, tr("Save lesson"), path, lessonFilter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("rootlens");
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().value(0));
}

void LessonFiles::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : recentLessons())
        menu.addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this, [this, path] { open(path); });
    if (menu.isEmpty())
        menu.addAction(tr("No recent lessons"))->setEnabled(false);
}

void LessonFiles::setNotices(Notices& shown) {
    notices = &shown;
    connect(
        &recovery, &Recovery::failed, notices,
        [this](const QString& cause) {
            notices->post(
                "failure",
                tr("A recovery copy could not be saved, so unsaved work would be lost in a crash. %1")
                    .arg(cause));
        },
        Qt::SingleShotConnection);
    offerAbandoned(recovery.abandonedWork());
}

void LessonFiles::offerAbandoned(const std::vector<AbandonedWork>& all) {
    if (all.empty())
        return;
    const AbandonedWork& work = all.front();
    const QString name =
        work.origin.path.isEmpty() ? tr("an untitled lesson") : QFileInfo(work.origin.path).fileName();
    const QString when = QLocale().toString(QFileInfo(work.copy).lastModified(), QLocale::ShortFormat);
    const auto thenOfferNext = [this, all](bool done) {
        if (done)
            offerAbandoned({all.begin() + 1, all.end()});
        return done;
    };
    notices->post(
        "recovery",
        work.otherHost.isEmpty()
            ? tr("RootLens closed unexpectedly with unsaved changes to %1 (%2).").arg(name, when)
            : tr("Changes to %1 were left unsaved on the computer “%3” (%2).")
                  .arg(name, when, work.otherHost),
        {{"restore", tr("Restore"), [this, work, thenOfferNext] { return thenOfferNext(restore(work)); }},
         {"discard", tr("Discard"), [work, thenOfferNext] {
              work.discard();
              return thenOfferNext(true);
          }}});
}

bool LessonFiles::restore(const AbandonedWork& work) {
    const auto opened = load(work.copy);
    if (!opened || !mayDiscard())
        return false;
    document.open(opened->lesson, work.origin);
    document.turnTo(work.pageIndex);
    document.history.resetClean();
    if (recovery.flush())
        work.discard();
    return true;
}

} // namespace rootlens
