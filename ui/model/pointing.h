#pragma once

#include "ui/model/playback.h"

#include <QRect>

namespace rootlens {

/// Something that is being explained, because the user has pointed at it with the mouse or the keyboard.
struct Pointed {
    std::string meaning; ///< Markup.
    QRect anchor;        ///< Where it is on the screen, in global coordinates. Null if it has no place.
    std::size_t run = 0; ///< The place among the compared runs of the run that it belongs to.
    /// If it is a quantity of the current step, its index in Pointing::quantitiesOf().
    std::optional<std::size_t> quantity{};
    bool operator==(const Pointed&) const = default;
};

/// What the user is pointing at. The plot, the working and the table each highlight their own part of it.
class Pointing : public QObject {
    Q_OBJECT

public:
    explicit Pointing(const Playback& played);

    [[nodiscard]] const std::optional<Pointed>& current() const { return pointed; }
    /// The quantity that is pointed at, or null.
    [[nodiscard]] const Quantity* currentQuantity() const;
    /// The quantities that a run's current step has introduced so far.
    [[nodiscard]] const std::vector<Quantity>& quantitiesOf(std::size_t run) const;
    /// The place of the run whose working is shown, or nothing if several are shown side by side.
    [[nodiscard]] std::optional<std::size_t> workedRun() const;

    void pointAt(std::optional<Pointed> wanted);
    /// Points at one of quantitiesOf(run).
    void pointAtQuantity(std::size_t run, std::size_t index, const QRect& anchor);
    void clear() { pointAt(std::nullopt); }

signals:
    void changed();

private:
    const Playback& playback;
    std::optional<Pointed> pointed;
    mutable std::map<std::size_t, std::vector<Quantity>> known; ///< By run, for the current position.
};

} // namespace rootlens
