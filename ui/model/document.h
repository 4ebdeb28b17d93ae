#pragma once

#include "core/documents/files.h"

#include <QObject>
#include <QUndoStack>

namespace rootlens {

/// The open lesson, which of its pages is shown, and undo.
class Document : public QObject {
    Q_OBJECT

public:
    Document(Lesson given, FileOrigin file);
    ~Document() override;

    [[nodiscard]] const Lesson& lesson() const { return state.lesson; }
    [[nodiscard]] std::size_t pageIndex() const { return state.pageIndex; }
    [[nodiscard]] std::size_t pageCount() const { return state.lesson.pages.size(); }
    [[nodiscard]] const Page& page() const { return *state.lesson.pages[state.pageIndex]; }
    [[nodiscard]] const QString& path() const { return source.path; }
    [[nodiscard]] const FileOrigin& origin() const { return source; }
    [[nodiscard]] bool isModified() const { return !history.isClean(); }

    void open(Lesson given, const FileOrigin& file);
    void markSaved(const FileOrigin& file);
    void turnTo(std::size_t index);

    /// Edits in a row with the same gesture, such as one drag, are undone as one.
    void edit(Lesson edited, std::size_t shownPage, const QString& gesture = {});
    void editPage(const std::function<void(Page&)>& change, const QString& gesture = {});
    void setProblem(const Problem& problem, const QString& gesture = {});
    void setField(Field field, const std::string& text, const QString& gesture = {});
    /// Gives these names values, and takes that of `dropped` away. Letters that this brings to light get
    /// theirs.
    void giveValues(const std::map<std::string, std::string>& values, const std::string& dropped = "");
    void endGesture() {
        ++gestureNumber;
        spare.reset();
    }

    QUndoStack history;

signals:
    /// Another page, or another lesson, is about to be announced by changed().
    void turned();
    void changed();
    /// Another lesson is now shown.
    void opened();
    void savedStateChanged();

private:
    struct State {
        Lesson lesson;
        std::size_t pageIndex = 0;
    };
    class Edit;

    State state;
    FileOrigin source;
    int gestureNumber = 0;
    /// The names that had a value but no use when this gesture began. Typing past them does not drop them.
    std::optional<std::set<std::string>> spare;
    std::map<std::string, std::string> shelved; ///< Values whose names were edited out, in case they return.

    void restore(const State& wanted);
    void fitValuesToFormula(Page& edited, Field field);
};

/// Gives each new letter of the formula a value.  None gets one while it is not clear which is the unknown.
Problem withParametersDeclared(Problem problem);

/// Whether the reader takes it for a name even when it has no value.
bool isPlainLetter(const std::string& name);

} // namespace rootlens
