#include "ui/model/pointing.h"

#include "core/presentation/drawing/quantity_tags.h"

namespace rootlens {

Pointing::Pointing(const Playback& played) : playback(played) {
    for (const auto signal : {&Playback::runsChanged, &Playback::positionChanged, &Playback::viewChanged})
        connect(&playback, signal, this, [this] {
            known.clear();
            clear();
        });
}

const Quantity* Pointing::currentQuantity() const {
    return pointed && pointed->quantity ? &quantitiesOf(pointed->run).at(*pointed->quantity) : nullptr;
}

const std::vector<Quantity>& Pointing::quantitiesOf(std::size_t run) const {
    const auto [entry, isNew] = known.try_emplace(run);
    if (const std::vector<ComparedRun> runs = isNew ? playback.comparedRuns() : std::vector<ComparedRun>();
        run < runs.size() && runs[run].trace) {
        const Trace& trace = *runs[run].trace;
        const PlaybackPosition position = playback.position();
        entry->second = rootlens::quantitiesOf(shownStages(
            trace, position.step > trace.stepCount() ? PlaybackPosition{trace.stepCount()} : position));
    }
    return entry->second;
}

std::optional<std::size_t> Pointing::workedRun() const {
    const std::size_t count = playback.comparedRuns().size();
    const auto picked = count == 1 ? 1 : static_cast<std::size_t>(playback.displaySettings().picked);
    return picked > 0 && picked <= count ? std::optional(picked - 1) : std::nullopt;
}

void Pointing::pointAt(std::optional<Pointed> wanted) {
    if (wanted == pointed)
        return;
    pointed = std::move(wanted);
    emit changed();
}

void Pointing::pointAtQuantity(std::size_t run, std::size_t index, const QRect& anchor) {
    // A user's own markup can hold a tag too, with any index.
    const std::vector<Quantity>& quantities = quantitiesOf(run);
    pointAt(index < quantities.size() ? std::optional(Pointed{quantities[index].meaning, anchor, run, index})
                                      : std::nullopt);
}

} // namespace rootlens
