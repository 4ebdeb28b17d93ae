#include "core/presentation/figures/folding.h"

#include "core/presentation/drawing/line_breaks.h"
#include "core/text/markup.h"
#include "core/text/strings.h"

#include <algorithm>

namespace rootlens {
namespace {

std::string texOf(const TextChunk& chunk) {
    return chunk.markup.substr(1, chunk.markup.size() - 2);
}

/// Shortens "a = b = c = d" to "a = b = d", or to "a = d" if `resultsOnly`.
std::string withoutIntermediateResults(const std::string& line, bool resultsOnly) {
    const std::vector<TextChunk> chunks = chunksOf(math(line));
    const auto continues = [&](std::size_t i) { return i < chunks.size() && chunks[i].continuesEquation(); };
    std::string result;
    for (std::size_t i = 0; i < chunks.size(); ++i) {
        const std::string tex = texOf(chunks[i]);
        if (!continues(i))
            result += (i == 0 ? "" : "\\quad ") +
                      (resultsOnly && continues(i + 1) ? tex.substr(0, tex.find('=')) : tex);
        else if (!continues(i + 1))
            result += tex;
    }
    return result;
}

/// Removes the lines that serve only to draw the curve, which come after the line for its zero.
void dropSideLines(Stage& stage) {
    const auto isEstimate = [](const Quantity& quantity) { return quantity.role == Role::Estimate; };
    const auto zero = std::ranges::find_if(stage.quantities, isEstimate);
    if (stage.role != Role::Model || zero == stage.quantities.end())
        return;
    const auto line = std::ranges::find_if(
        stage.lines, [&](const std::string& tex) { return tex.starts_with(zero->symbol + "="); });
    if (line != stage.lines.end())
        stage.lines.erase(std::next(line), stage.lines.end());
}

/// Removes the lines that list single rounded operations, and keeps those that state a named value.
void dropOperations(Stage& stage) {
    const auto isOperation = [&](const std::string& line) {
        return std::ranges::none_of(stage.quantities,
                                    [&](const Quantity& each) { return line.starts_with(each.symbol); });
    };
    if (stage.linesAfterRemark == 0 && stage.role != Role::Estimate &&
        !std::ranges::all_of(stage.lines, isOperation))
        std::erase_if(stage.lines, isOperation);
}

} // namespace

std::vector<Stage> folded(std::span<const Stage> all, std::size_t level) {
    std::vector<Stage> stages(all.begin(), all.end());
    for (std::size_t i = 0; i < stages.size(); ++i) {
        const bool isLatest = i + 1 == stages.size();
        Stage& stage = stages[i];
        if (!stage.lines.empty() && level >= (isLatest ? formulasOnlyLevel : 1))
            stage.remark.clear();
        if (level >= formulasOnlyLevel && !isLatest)
            dropSideLines(stage);
        if (level == lastFoldingLevel(stages.size()))
            dropOperations(stage);
        const bool resultsOnly = level > formulasOnlyLevel + i;
        if (level >= (isLatest ? formulasOnlyLevel : 2))
            for (std::string& line : stage.lines)
                line = withoutIntermediateResults(line, resultsOnly);
        if (resultsOnly && !stage.lines.empty() && stage.linesAfterRemark == 0)
            stage.lines = {join(stage.lines, "\\quad ")};
        if (!isLatest && level > formulasOnlyLevel + stages.size() + i) {
            stage.lines.clear();
            stage.remark.clear();
        }
    }
    return stages;
}

std::size_t lastFoldingLevel(std::size_t count) {
    return formulasOnlyLevel + 2 * count;
}

std::vector<std::string> formulasToWork(std::span<const Stage> stages) {
    std::vector<std::string> formulas;
    for (Stage stage : stages) {
        dropSideLines(stage);
        for (const std::string& line : stage.lines) {
            const std::vector<TextChunk> chunks = chunksOf(math(line));
            if (chunks.size() > 1 && chunks[0].markup.find("\\frac") != std::string::npos &&
                chunks[1].markup.starts_with("$="))
                formulas.push_back(texOf(chunks[0]));
        }
    }
    return formulas;
}

} // namespace rootlens
