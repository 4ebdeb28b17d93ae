#include "core/presentation/figures/worked_lines.h"

#include "core/presentation/drawing/paragraph.h"
#include "core/solving/methods/narrator.h"
#include "core/presentation/words/proof_words.h"
#include "core/presentation/words/cause.h"
#include "core/presentation/words/verdict_words.h"
#include "core/text/markup_output.h"

#include <algorithm>

namespace rootlens {
namespace {

Font sized(double size, bool bold = false) {
    return {std::round(size * 2) / 2, bold};
}

void writeBeats(TextColumn& column, const std::string& heading, std::span<const Beat> beats, double scale) {
    column.write(heading, sized(19 * scale, true), {Ink::Text});
    int number = 0;
    for (const Beat& beat : beats) {
        column.skip(9 * scale);
        column.write(filled("%1\u2002%2", ++number, beat.title), sized(15 * scale, true), {inkOf(beat.role)});
        column.skip(2 * scale);
        for (const std::string& line : beat.lines)
            column.write(math(line), sized(19 * scale), {Ink::Text}, 18 * scale);
        column.write(beat.remark, sized(13.5 * scale), {Ink::Muted}, 18 * scale);
    }
}

/// What a student needs to work the step out: each hidden formula as far as it is in letters alone.
std::vector<std::string> formulasToWork(std::span<const Beat> hidden) {
    std::vector<std::string> formulas;
    for (const Beat& beat : hidden) {
        for (const std::string& line : beat.lines) {
            const std::vector<std::string> pieces = unbrokenPieces(math(line));
            if (pieces.size() > 1 && pieces[0].find("\\frac") != std::string::npos &&
                pieces[1].starts_with("$="))
                formulas.push_back(pieces[0].substr(1, pieces[0].size() - 2));
        }
    }
    return formulas;
}

/// "a = b = c" as "a = c".
std::string withoutMiddles(const std::string& line) {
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

/// With each level more is left out: remarks, then the middles of sums, then whole beats, always the earlier
/// first.
std::vector<Beat> shortened(std::span<const Beat> all, std::size_t level) {
    std::vector<Beat> beats(all.begin(), all.end());
    for (std::size_t i = 0; i < beats.size(); ++i) {
        const bool isLatest = i + 1 == beats.size();
        Beat& beat = beats[i];
        if (!beat.lines.empty() && level > (isLatest ? 2 : 0))
            beat.remark.clear();
        if (level > (isLatest ? beats.size() + 2 : 1))
            std::ranges::transform(beat.lines, beat.lines.begin(), withoutMiddles);
        if (!isLatest && level > 3 + i)
            beat = {beat.title, beat.role, {}, ""};
    }
    return beats;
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

std::string stepHeading(const Moment& moment, int steps, bool suspense) {
    return stepHeading({moment.step, moment.beats, moment.concealed || (suspense && moment.step < steps)},
                       steps);
}

std::string stepHeading(const Moment& moment, int steps) {
    if (moment.step == 0)
        return tr("Before step 1");
    return moment.concealed ? tr("Step %1", moment.step) : tr("Step %1 of %2", moment.step, steps);
}

std::vector<Beat> workedBeats(const Trace& trace, const Moment& moment, bool full) {
    std::vector<Beat> beats = (full ? explainStepInFull : explainStep)(trace, moment.step).beats;
    if (moment.concealed) {
        const auto hidden = std::ranges::find_if(beats, &Beat::givesAway);
        Beat task{tr("Your turn"), Role::Estimate, formulasToWork({hidden, beats.end()}), ""};
        beats.erase(hidden, beats.end());
        beats.push_back(std::move(task));
    }
    return beats;
}

Panel workedPanel(const Trace& trace, const Moment& moment, const WorkedStyle& style, const Box& box,
                  const Ruler& ruler) {
    // The type is sized for the whole step, so that it stays put as the beats appear.
    const std::vector<Beat> beats = workedBeats(trace, moment, style.full);
    const std::size_t shown = std::min(beats.size(), static_cast<std::size_t>(moment.beats));
    const std::string heading = stepHeading(moment, trace.stepCount(), style.suspense);
    const bool ends = style.verdict && moment.step == trace.stepCount() && !moment.concealed;
    const auto written = [&](std::size_t count, double scale, std::size_t level) {
        TextColumn column(box, ruler);
        writeBeats(column, heading, shortened(std::span(beats).first(count), level), scale);
        if (ends && count == beats.size())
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
        const TextColumn whole = written(beats.size(), scale, 0);
        if (excessOf(whole) <= 1)
            return {.map = {{}, box},
                    .labels = shown == beats.size() ? whole.labels() : written(shown, scale, 0).labels()};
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

std::string spokenStep(const Trace& trace, const Moment& moment) {
    std::string words = stepHeading(moment, trace.stepCount()) + ".";
    for (const Beat& beat : shownBeats(trace, moment)) {
        words += "\n" + plainText(beat.title) + ":";
        for (const std::string& line : beat.lines)
            words += " " + plainText(math(line)) + ".";
        words += " " + plainText(beat.remark);
    }
    return words;
}

} // namespace rootlens
