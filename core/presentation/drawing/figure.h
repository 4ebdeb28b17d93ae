#pragma once

#include "core/presentation/drawing/view.h"
#include "core/solving/problem/explanation.h"

#include <cstdint>
#include <memory>

// A figure is laid out in points and already clipped. Its colours are symbolic (Ink); a theme resolves them.
namespace rootlens {

enum class Ink {
    Function,
    Sample,
    Model,
    Estimate,
    Guide,
    Alert,
    Text,
    Muted,
    Grid,
    Border,
    Paper,
    Series,
    Measure,
    Red ///< Only for a user's own words.
};

struct Paint {
    Ink ink = Ink::Text;
    double opacity = 1;
    std::size_t series = 0; ///< The index of the series colour, used with Ink::Series.
    bool operator==(const Paint&) const = default;
};

using Path = std::vector<Point>;

struct Stroke {
    Path points;
    Paint paint;
    double width = 1;
    LineStyle style = LineStyle::Solid;
};

struct Area {
    Path corners;
    Paint paint;
};

/// A pattern that tells regions apart without colour.
enum class Texture { Plain, Dots, Rising, Level, Crossed, Upright, Falling, Squares };

struct Swatch {
    Paint paint;
    /// A series colour shows its texture only in the print theme. Any other paint always does.
    Texture texture = Texture::Plain;
};

/// A picture made of cells, row by row from the top left. Each cell is an index into the palette.
struct Raster {
    Box box;
    std::vector<Swatch> palette; ///< At most 250 swatches.
    int columns = 1;
    int rows = 1;
    std::shared_ptr<const std::vector<std::uint8_t>> cells{};
};

/// The swatch of a series colour, with the texture that stands for that colour in print.
Swatch seriesSwatch(std::size_t series, double opacity);
/// A raster that has one cell for each swatch, in a row.
Raster rowOfSwatches(const Box& box, std::vector<Swatch> swatches);

struct Marker {
    Point at;
    Mark mark;
    Paint paint;
    double radius = 6;
    double turn = 0; ///< In radians, for an arrow.
    std::optional<Handle> handle{};
};

struct Font {
    double size = 14;
    bool bold = false;
    bool serif = false; ///< Words are set in the typeface of the mathematics.
    bool operator==(const Font&) const = default;
};

/// The size of the smallest text in any figure, apart from subscripts and superscripts.
inline constexpr double smallestFontSize = 12;
/// The size of the smallest sentence on a slide: 18 pixels at 1280 × 720, or 1/40 of the slide's height.
inline constexpr double audienceFontSize = 15;

/// A font of `scale` times the usual size, but never smaller than smallestFontSize.
Font scaledFont(double size, double scale, bool bold = false);

/// The place of a label in a longer text or in a table, from which a writer can put that together again.
struct TextPlace {
    enum class Kind { Alone, Words, ListMarker, Display, TableCell };
    Kind kind = Kind::Alone;
    std::size_t paragraph = 0; ///< The index of the paragraph, or of the table's row.
    int depth = 0;             ///< The nesting depth of a list item, or 0 outside a list.
};

struct Label {
    std::string markup;
    Box box;
    double baseline = 0;
    Font font;
    Paint paint;
    bool backed = false; ///< The label lies over a line, so it is drawn on a patch of background colour.
    bool isCut = false;  ///< Some of the text was left out, because there was no room for it.
    TextPlace place{};
};

/// A part of a figure's text that can be pointed at, with the shapes that highlight it in the picture.
struct Topic {
    Box box;
    std::string meaning; ///< Markup.
    std::vector<Area> areas{};
    std::vector<Stroke> strokes{};
};

struct Panel {
    enum class Kind {
        Plot,
        Magnifier,
        Staircase,
        Overview,
        Chart,
        Strip,
        Words,
        SquaresByZero,
        SquaresByPower,
        Difference
    };
    Kind kind = Kind::Words;
    Mapping map;
    std::vector<double> gridX{}; ///< The positions of the grid lines, in page coordinates.
    std::vector<double> gridY{};
    std::vector<Area> areas{};
    std::vector<Stroke> strokes{};
    std::vector<Marker> markers{};
    std::vector<Label> labels{};

    std::optional<Box> card{}; ///< For an inset, the bordered background box on which it is drawn.
    /// If the panel shows a step in the problem's coordinates, the run's place among the compared runs.
    std::optional<std::size_t> run{};
    std::vector<Topic> topics{};
    std::vector<Raster> rasters{}; ///< They are drawn over the grid, and under everything else.

    /// What a panel is on its slide. A format with titles, text boxes and tables of its own uses this.
    enum class Part { Picture, Title, Heading, Text, Notes, Caption, Working, Table };
    Part part = Part::Picture;

    /// Adds the shapes and labels of another panel, such as a legend, to this one.
    void absorb(const Panel& other);
};

struct Figure {
    double width = 0;
    double height = 0;
    std::vector<Panel> panels{}; ///< Back to front.

    [[nodiscard]] Box box() const { return {0, 0, width, height}; }
    [[nodiscard]] const Panel* first(Panel::Kind kind) const;
    void add(std::vector<Panel> more);
};

struct Extent {
    double width = 0;
    double ascent = 0;
    double descent = 0;
    [[nodiscard]] double height() const { return ascent + descent; }
};

/// Measures markup. The fonts live outside the core.
using TextMetrics = std::function<Extent(const std::string& markup, Font font)>;

/// A label placed so that its point `anchor`, in fractions of its width and height, lies at `at`.
Label labelAt(const TextMetrics& metrics, std::string markup, Point at, Point anchor, Font font, Paint paint);
/// Like labelAt(), but shortens the text if the label is wider than `width`. Prefer to wrap it in a
/// TextColumn.
Label fittedLabel(const TextMetrics& metrics, const std::string& markup, Point at, Point anchor, Font font,
                  Paint paint, double width);

Ink inkOf(Role role);
Path cornersOf(const Box& box);
/// The corners of a marker that is not round.
Path outlineOf(const Marker& marker);

} // namespace rootlens
