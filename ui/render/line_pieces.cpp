#include "ui/render/line_pieces.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

/// A straight part of a polyline.
struct Leg {
    QPointF start;
    QPointF direction; ///< A unit vector.
    double length = 0;
};

std::vector<Leg> legsOf(const QList<QPointF>& points) {
    std::vector<Leg> legs;
    for (qsizetype i = 1; i < points.size(); ++i)
        if (const double length = QLineF(points[i - 1], points[i]).length(); length > 1e-6)
            legs.push_back({points[i - 1], (points[i] - points[i - 1]) / length, length});
    return legs;
}

/// How far two legs must reach past their corner to close its outer side, in half widths: the tangent of half
/// the turn, as in a mitre, but no more than a square end.
double mitreOf(const Leg& before, const Leg& after) {
    const double cosine = std::clamp(QPointF::dotProduct(before.direction, after.direction), 0.0, 1.0);
    return std::sqrt((1 - cosine) / (1 + cosine));
}

/// Walks along a pen's pattern of dashes and gaps.
class DashWalk {
public:
    explicit DashWalk(const QPen& pen)
        : pattern(pen.dashPattern()), unit(pen.widthF()), left(lengthOfPart()) {}

    [[nodiscard]] bool isInDash() const { return part % 2 == 0; }
    [[nodiscard]] bool isAtStartOfPart() const { return left == lengthOfPart(); }
    [[nodiscard]] double lengthLeft() const { return left; }
    void advance(double length) {
        left -= length;
        if (left > 0)
            return;
        part = (part + 1) % pattern.size();
        left = lengthOfPart();
    }

private:
    QList<qreal> pattern;
    double unit;
    qsizetype part = 0;
    double left;

    /// A solid line is one dash that never ends.
    [[nodiscard]] double lengthOfPart() const { return pattern.empty() ? 1e9 : unit * pattern[part]; }
};

} // namespace

QList<QLineF> piecesOf(const QList<QPointF>& points, const QPen& pen, double longest) {
    const double halfWidth = pen.widthF() / 2;
    // Antialiased ends that only meet leave a pale seam in an opaque line, and a slight overlap hides it.
    const double overlap = pen.color().alpha() == 255 ? 0.1 * halfWidth : 0;
    const std::vector<Leg> legs = legsOf(points);
    DashWalk dashes(pen);
    QList<QLineF> pieces;
    for (std::size_t i = 0; i < legs.size(); ++i) {
        const auto& [start, direction, length] = legs[i];
        const double beforeLeg = i > 0 ? halfWidth * mitreOf(legs[i - 1], legs[i]) : 0;
        const double afterLeg = i + 1 < legs.size() ? halfWidth * mitreOf(legs[i], legs[i + 1]) : halfWidth;
        for (double from = 0; from < length;) {
            const double taken = std::min({length - from, dashes.lengthLeft(), longest});
            const bool endsLeg = taken == length - from;
            const double before =
                dashes.isAtStartOfPart() ? halfWidth : overlap + (from == 0 ? beforeLeg : 0);
            const double after =
                taken == dashes.lengthLeft() ? halfWidth : overlap + (endsLeg ? afterLeg : 0);
            if (dashes.isInDash())
                pieces.push_back(
                    {start + (from - before) * direction, start + (from + taken + after) * direction});
            dashes.advance(taken);
            from = endsLeg ? length : from + taken;
        }
    }
    return pieces;
}

} // namespace rootlens
