#include "core/presentation/figures/worked_lines.h"

#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/words/cause.h"
#include "core/presentation/words/proof_words.h"
#include "core/presentation/words/verdict_words.h"
#include "core/solving/explanations/step_writer.h"
#include "core/text/markup_output.h"

#include <algorithm>

namespace rootlens {
namespace {

Font sized(double size, bool bold = false) {
    return {std::round(size * 2) / 2, bold};
}

void writeStages(TextColumn& column, const std::string& heading, std::span<const Stage> stages,
                 double scale) {
    column.write(heading, sized(19 * scale, true), {Ink::Text});
    int number = 0;
    for (const Stage& stage : stages) {
        column.skip(9 * scale);
        column.write(filled("%1\u2002%2", ++number, stage.title), sized(15 * scale, true),
                     {inkOf(stage.role)});
        column.skip(2 * scale);
        for (const std::string& line : stage.lines)
            column.write(math(line), sized(19 * scale), {Ink::Text}, 18 * scale);
        column.write(stage.remark, sized(13.5 * scale), {Ink::Muted}, 18 * scale);
    }
}

/// The formulas that a student needs to compute the step: the symbolic part of each hidden line.
std::vector<std::string> formulasToWork(std::span<const Stage> hidden) {
    std::vector<std::string> formulas;
    for (const Stage& stage : hidden) {
        for (const std::string& line : stage.lines) {
            const std::vector<std::string> pieces = unbrokenPieces(math(line));
            if (pieces.size() > 1 && pieces[0].find("\\frac") != std::string::npos &&
                pieces[1].starts_with("$="))
                formulas.push_back(pieces[0].substr(1, pieces[0].size() - 2));
        }
    }
    return formulas;
}

/// Shortens "a = b = c" to "a = c".
std::string withoutIntermediateResults(const std::string& line) {
    const std::vector<std::string> pieces = unbrokenPieces(math(line));
    const auto continues = [&](std::size_t i) {
        return i < pieces.size() && (pieces[i].starts_with("$=") || pieces[i].starts_with("$\\approx"));
    };
    std::string result;
    for (std::size_t i = 0; i < pieces.size(); ++i)
        if (!continues(i) || !continues(i + 1))
            result += (i == 0 || continues(i) ? "" : "\\quad ") + pieces[i].substr(1, pieces[i].size() - 2);
    return result;
}

/// Shortens the stages. As `level` rises, it omits the remarks, then the intermediate results, then the
/// content of whole stages, always starting with the earlier stages.
std::vector<Stage> shortened(std::span<const Stage> all, std::size_t level) {
    std::vector<Stage> stages(all.begin(), all.end());
    for (std::size_t i = 0; i < stages.size(); ++i) {
        const bool isLatest = i + 1 == stages.size();
        Stage& stage = stages[i];
        if (!stage.lines.empty() && level > (isLatest ? 2 : 0))
            stage.remark.clear();
        if (level > (isLatest ? stages.size() + 2 : 1))
            std::ranges::transform(stage.lines, stage.lines.begin(), withoutIntermediateResults);
        if (!isLatest && level > 3 + i)
            stage = {stage.title, stage.role, {}, ""};
    }
    return stages;
}

void writeEnding(TextColumn& column, const Trace& trace, double scale, bool briefly) {
    column.skip(12 * scale);
    column.write(verdictHeadline(trace), sized(15 * scale, true),
                 {trace.succeeded() ? Ink::Estimate : Ink::Alert});
    if (briefly)
        return;
    column.write(verdictSentence(trace), sized(13.5 * scale), {Ink::Text});
    column.write(causeSentence(trace), sized(13.5 * scale), {Ink::Text});
    column.write(theoryOf(trace), sized(13.5 * scale), {Ink::Text});
    if (trace.task.settings.prove && trace.root())
        column.write(proofSentence(trace, proofOf(trace)), sized(13.5 * scale), {Ink::Text});
}

} // namespace

std::string stepHeading(const PlaybackPosition& position, int steps, bool hideOutcome) {
    return stepHeading(
        {position.step, position.beats, position.concealed || (hideOutcome && position.step < steps)}, steps);
}

std::string stepHeading(const PlaybackPosition& position, int steps) {
    if (position.step == 0)
        return tr("Before step 1");
    return position.concealed ? tr("Step %1", position.step) : tr("Step %1 of %2", position.step, steps);
}

std::vector<Stage> workedStages(const Trace& trace, const PlaybackPosition& position, bool full) {
    std::vector<Stage> stages = (full ? explainStepInFull : explainStep)(trace, position.step).beats;
    if (position.concealed) {
        const auto hidden = std::ranges::find_if(stages, &Stage::givesAway);
        Stage task{tr("Your turn"), Role::Estimate, formulasToWork({hidden, stages.end()}), ""};
        stages.erase(hidden, stages.end());
        stages.push_back(std::move(task));
    }
    return stages;
}

Panel workedPanel(const Trace& trace, const PlaybackPosition& position, const WorkedStyle& style,
                  const Box& box, const TextMetrics& metrics) {
    // The font is sized for the whole step, so that it does not change as the stages appear.
    const std::vector<Stage> stages = workedStages(trace, position, style.full);
    const std::size_t shown = std::min(stages.size(), static_cast<std::size_t>(position.beats));
    const std::string heading = stepHeading(position, trace.stepCount(), style.suspense);
    const bool ends = style.verdict && position.step == trace.stepCount() && !position.concealed;
    const auto written = [&](std::size_t count, double scale, std::size_t level) {
        TextColumn column(box, metrics);
        writeStages(column, heading, shortened(std::span(stages).first(count), level), scale);
        if (ends && count == stages.size())
            writeEnding(column, trace, scale, level > count + 3);
        column.skip(style.notes.empty() ? 0 : 12 * scale);
        column.write(style.notes, sized(14 * scale), {Ink::Text});
        return column;
    };
    const auto excessOf = [&](const TextColumn& column) {
        return (column.bottom() - box.top) / box.height();
    };
    const auto smaller = [](double scale, double excess) {
        return std::floor(scale / std::sqrt(excess) * 20 - 0.01) / 20;
    };
    const double smallest = std::max(style.smallestType, 0.4);
    double scale = std::max(style.largestType, smallest);
    for (;;) {
        const TextColumn whole = written(stages.size(), scale, 0);
        if (excessOf(whole) <= 1)
            return {.map = {{}, box},
                    .labels = shown == stages.size() ? whole.labels() : written(shown, scale, 0).labels()};
        if (scale <= smallest)
            break;
        scale = std::max(smallest, smaller(scale, excessOf(whole)));
    }
    for (std::size_t level = 0;; ++level) {
        const TextColumn column = written(shown, scale, level);
        if (excessOf(column) <= 1 || scale < 0.3)
            return {.map = {{}, box}, .labels = column.labels()};
        scale = level > shown + 3 ? smaller(scale, excessOf(column)) : scale;
    }
}

std::string spokenStep(const Trace& trace, const PlaybackPosition& position) {
    std::string words = stepHeading(position, trace.stepCount()) + ".";
    for (const Stage& stage : shownStages(trace, position)) {
        words += "\n" + plainText(stage.title) + ":";
        for (const std::string& line : stage.lines)
            words += " " + plainText(math(line)) + ".";
        words += " " + plainText(stage.remark);
    }
    return words;
}

} // namespace rootlens
