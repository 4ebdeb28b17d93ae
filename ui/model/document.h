#pragma once

#include "core/documents/files.h"
#include "core/solving/solver/formula_cache.h"

#include <QObject>
#include <QUndoStack>

namespace rootlens {

/// The open lesson, the index of its current page, and the undo history.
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
    /// Whether the document is only a problem that was typed in to try it, and not yet a lesson.
    [[nodiscard]] bool isBareProblem() const;
    /// Whether the lesson is a built-in one to which the user has added nothing.
    [[nodiscard]] bool isPlainExample() const { return !example.isEmpty(); }
    [[nodiscard]] bool hasUnsavedLesson() const {
        return isModified() && !isBareProblem() && !isPlainExample();
    }

    void open(Lesson given, const FileOrigin& file);
    /// Opens a built-in lesson. Trying its tasks changes its problems, but leaves nothing that needs saving.
    void openExample(const QString& name);
    /// The name of the lesson that follows in the course, or an empty string if there is none to go on to.
    [[nodiscard]] QString nextExample() const;
    /// From now on, every change counts as the user's own work.
    void beginAuthoring() { example.clear(); }
    void markSaved(const FileOrigin& file);
    void turnTo(std::size_t index);

    /// Replaces the lesson. Consecutive edits with the same `gesture`, such as one drag, are undone together.
    void edit(Lesson edited, std::size_t shownPage, const QString& gesture = {});
    void editPage(const std::function<void(Page&)>& change, const QString& gesture = {});
    void setProblem(const Problem& problem, const QString& gesture = {});
    void setField(Field field, const std::string& text, const QString& gesture = {});
    /// Sets the values of these parameters and removes the parameter `dropped`. Any letter of the formula
    /// that becomes a parameter as a result gets a value too.
    void setParameters(const std::map<std::string, std::string>& values, const std::string& dropped = "");
    void endGesture() {
        ++gestureNumber;
        unusedAtGestureStart.reset();
    }

    /// Marks the start of edits that are not meant to last, such as those that are made during a
    /// presentation.
    void beginTrial();
    /// Undoes the edits since beginTrial(), unless they have been saved. Redo brings them back.
    void endTrial();

    QUndoStack history;
    /// The readings of the formulas that were typed last, which the solver and the panels share.
    mutable FormulaCache formulas;

signals:
    /// Emitted just before changed() when the current page, or the whole lesson, has been switched.
    void pageTurned();
    void changed();
    /// Emitted after a different lesson has been opened.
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
    QString example; ///< The name of the built-in lesson, until the user makes it their own.
    std::optional<Lesson> beforeTrial;
    /// The parameters that had a value but were unused when this gesture began. Typing does not remove them.
    std::optional<std::set<std::string>> unusedAtGestureStart;
    /// The values of parameters that were edited out of the formula, kept in case they are typed again.
    std::map<std::string, std::string> removedValues;

    void restore(const State& wanted);
    void updateParameters(Page& edited, Field field);
};

/// Gives each new parameter of the formula a default value, unless it is unclear which letter is the unknown.
Problem withParametersDeclared(Problem problem);

/// Whether the formula parser accepts `name` as a single name even when no value is declared for it.
bool isPlainLetter(const std::string& name);

} // namespace rootlens
