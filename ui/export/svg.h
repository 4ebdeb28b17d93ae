#pragma once

#include "ui/export/storyboard.h"
#include "ui/render/surface.h"
#include "ui/render/typesetter.h"

namespace rootlens {

/// Writes figures as SVG elements. Letters are outlines, each defined once, so no font is needed.
class SvgSurface : private Surface {
public:
    SvgSurface(Typesetter& setter, Theme colours) : typesetter(setter), theme(colours) {}

    std::string elementsOf(const Figure& figure);
    /// The glyphs that all the elements so far refer to.
    [[nodiscard]] std::string definitions() const { return "<defs>\n" + glyphPaths + "</defs>\n"; }

private:
    Typesetter& typesetter;
    Theme theme;
    std::string elements;
    std::string glyphPaths;
    std::map<std::pair<std::size_t, quint32>, std::size_t> glyphNumbers;

    void fill(const Area& area) override;
    void stroke(const Stroke& stroke) override;
    void disc(Point centre, double radius, Paint paint) override;
    void write(const Label& label) override;
    [[nodiscard]] std::string painted(std::string_view attribute, Paint paint) const;
};

QByteArray svgOf(const Storyboard& board, const Shot& shot, Typesetter& typesetter);

/// A length on the page, short but exact enough for any medium.
std::string pageNumber(double value);

} // namespace rootlens
