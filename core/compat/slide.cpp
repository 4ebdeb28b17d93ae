#include "core/compat/slide.h"

#include "core/presentation/drawing/paragraph.h"
#include "core/text/markup.h"

namespace rootlens {

Figure stepSlide(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                 const SlideStyle& style, double width, double height, const TextMetrics& metrics) {
    Figure figure{width, height};
    Box room = figure.box().grown(-4);
    const Trace& main = *comparedRuns.front().trace;
    if (style.heading) {
        std::string aside = comparedRuns.size() > 1 ? "" : literal(comparedRuns.front().title);
        if (!style.worked)
            aside += (aside.empty() ? "" : " · ") + stepHeading(comparedRuns, position);
        room = addHeading(figure, titledProblem(style.title, main.task), aside, metrics);
    }
    if (style.worked) {
        const double column =
            style.full && !style.plot.leastSquares ? 0.54 * width : std::min(0.37 * width, 480.0);
        const Box words =
            takeRoomForWords(room, width > 1.15 * height ? std::optional(column) : std::nullopt);
        figure.panels.push_back(
            wordsPanel(comparedRuns, position, {1.1, true, style.notes, style.full}, words, metrics));
    } else if (!style.notes.empty()) {
        TextColumn trial({room.left + 14, 0, room.right - 14, height / 3}, metrics);
        trial.write(style.notes, {14}, {Ink::Text});
        const double top = room.bottom - std::min(trial.bottom(), height / 3);
        TextColumn column({room.left + 14, top, room.right - 14, room.bottom}, metrics);
        column.write(style.notes, {14}, {Ink::Text});
        figure.panels.push_back({.map = {{}, room}, .labels = column.labels()});
        room.bottom = top - 8;
    }
    figure.add(plotPanels(comparedRuns, position, style.plot, room, metrics));
    return figure;
}

} // namespace rootlens
