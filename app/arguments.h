#pragma once

#include "core/documents/lesson.h"

#include <map>
#include <optional>
#include <span>
#include <stdexcept>

namespace rootlens {

/// Bad input: its message goes to standard error, and the exit status is 2.
struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A command line, checked against the options that its command takes.
class Arguments {
public:
    explicit Arguments(std::span<const std::string> words);

    std::string command; ///< Empty for the window.
    std::optional<std::string> subject;

    [[nodiscard]] bool has(const std::string& option) const { return options.contains(option); }
    [[nodiscard]] std::optional<std::string> text(const std::string& option) const;
    [[nodiscard]] std::string required(const std::string& option) const;
    /// The option's value, which may be a constant formula.
    [[nodiscard]] double number(const std::string& option) const;
    [[nodiscard]] int wholeNumber(const std::string& option, int least, int most) const;
    /// The place of the option's value in a list of words parted by spaces; 0 if it is not given.
    [[nodiscard]] std::size_t choice(const std::string& option, std::string_view words) const;

    /// The page with the problem options laid over it.
    [[nodiscard]] Page applyTo(Page page) const;
    /// The same for every page.
    [[nodiscard]] Lesson applyTo(Lesson lesson) const;
    /// Those options, as they might have been typed.
    [[nodiscard]] std::string pageOptions() const;
    /// The page that the formula and the options describe.
    [[nodiscard]] Page page() const;
    [[nodiscard]] bool namesLesson() const;

private:
    std::map<std::string, std::vector<std::string>> options;

    [[nodiscard]] std::span<const std::string> all(const std::string& option) const;
    /// Whether a value is a range or a list, for a command that makes variants.
    [[nodiscard]] bool isVaried(const std::string& value) const;
    [[nodiscard]] std::vector<std::string> variations() const;
    void applyToProblem(Problem& problem) const;
    void addComparedMethods(Page& page) const;
    void chooseFollowed(Page& page) const;
    void chooseOpeningStep(Page& page) const;
    [[nodiscard]] Interval searchedRange() const;
    void takeSubject(const std::string& word);
    void requireKnown(const std::string& option) const;
};

/// Says what is wrong, naming the option or pointing into the formula.
UsageError usageErrorOf(const InputError& error, const Problem& problem);

} // namespace rootlens
