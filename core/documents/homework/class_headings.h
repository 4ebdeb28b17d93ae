#pragma once

#include <optional>
#include <string>

// What the heading of a column in a class's spreadsheet says about the column.
namespace rootlens {

struct AnswerHeading {
    enum class Kind {
        Estimate, ///< It names an estimate or a step, as "x1" and "Step 1" do.
        Mention,  ///< It only mentions one, as "What is x1?" does.
        Response, ///< It numbers a question of a quiz, which may ask for anything.
        List,     ///< All the answers are in this one column.
    };
    Kind kind;
    int number = 0;
};

/// `variable` is the name of the problem's unknown.
std::optional<AnswerHeading> answerHeadingOf(const std::string& heading, const std::string& variable);
bool isVariantHeading(const std::string& heading);
/// Whether a cell labels a row that sums up the class.
bool isSummaryLabel(const std::string& cell);

} // namespace rootlens
