#pragma once

#include "core/documents/lesson.h"

#include <QSize>

#include <map>
#include <optional>
#include <span>
#include <stdexcept>

namespace rootlens {

/// An error in the command line. Its message goes to standard error, and the exit status is 2.
struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A parsed command line, checked against the options that its command accepts.
class Arguments {
public:
    explicit Arguments(std::span<const std::string> words);

    std::string command; ///< Empty if the window is to be opened.
    std::optional<std::string> subject;

    [[nodiscard]] bool has(const std::string& option) const { return options.contains(option); }
    /// Whether a switch is given, and not as in --transparent=off.
    [[nodiscard]] bool isOn(const std::string& option) const;
    [[nodiscard]] std::optional<std::string> text(const std::string& option) const;
    [[nodiscard]] std::string required(const std::string& option) const;
    /// The option's value as a number. It may be written as a constant expression.
    [[nodiscard]] double number(const std::string& option) const;
    [[nodiscard]] int wholeNumber(const std::string& option, int least, int most) const;
    /// The index of the option's value in `words`, a list separated by spaces, or 0 if it is not given.
    [[nodiscard]] std::size_t choice(const std::string& option, std::string_view words) const;

    /// Returns the page with the problem options and page options applied.
    [[nodiscard]] Page applyTo(Page page) const;
    /// Returns the lesson with the problem options and page options applied to every page.
    [[nodiscard]] Lesson applyTo(Lesson lesson) const;
    /// The problem options and page options that were given, formatted as on a command line.
    [[nodiscard]] std::string pageOptions() const;
    /// The page that the formula and the options describe.
    [[nodiscard]] Page page() const;
    [[nodiscard]] bool namesLesson() const;

private:
    std::map<std::string, std::vector<std::string>> options;

    [[nodiscard]] std::span<const std::string> all(const std::string& option) const;
    /// Whether a value is a range or a list of values, and the command is one that makes variants.
    [[nodiscard]] bool isVaried(const std::string& value) const;
    [[nodiscard]] std::vector<std::string> variations() const;
    void applyToProblem(Problem& problem) const;
    void applyPageOption(const std::string& key, Page& page) const;
    void addComparedMethods(Page& page) const;
    void addAnnotations(Page& page) const;
    void chooseInterval(Page& page) const;
    void chooseFollowed(Page& page) const;
    void chooseMapView(Page& page) const;
    void chooseOpeningStep(Page& page) const;
    [[nodiscard]] Interval searchedRange() const;
    void takeSubject(const std::string& word);
    void requireKnown(const std::string& option) const;
};

/// Reads a size such as "800x600".
std::optional<QSize> pixelSizeOf(const std::string& text);

/// Converts an input error to a message that names the option, or marks the position in the formula.
UsageError usageErrorOf(const InputError& error, const Problem& problem);

} // namespace rootlens
