#pragma once

#include "core/presentation/drawing/curve_sampler.h"
#include "core/presentation/drawing/layout.h"
#include "core/presentation/drawing/ticks.h"

namespace rootlens {

/// Builds one panel: turns shapes into clipped strokes and markers, then finds room for their labels.
class Plot {
public:
    /// `scale` sizes the text, lines and markers, which are smaller in insets and small plots.
    Plot(Panel::Kind kind, const Mapping& map, const TextMetrics& measure, double scale = 1);

    /// The part of a box left for plotting when room is kept for the tick labels.
    static Box frameWithin(const Box& box, double scale = 1);

    void addScales();
    void addScales(const Scale& horizontal, const Scale& vertical);
    /// Adds the line y = 0.
    void addAxis();
    /// Puts a label at the right end of the horizontal scale, unless `markup` is empty.
    void nameAxis(const std::string& markup);
    /// Adds the graph of f. Where adjacent doubles are visibly apart, f is drawn as one value for each of
    /// them.
    void addFunction(const std::function<double(double)>& f, const std::string& label, double effort = 1,
                     std::optional<CurveMemo>* memo = nullptr);
    void add(const Shape& shape, double opacity = 1);
    void addSeries(const Path& points, std::size_t index, const std::string& label = "");
    /// Adds a point, or an arrow at the edge of the plot if the point is out of view.
    void addTarget(const Dot& dot);
    void addStroke(const Path& onPage, Paint paint, double width, LineStyle style = LineStyle::Solid);
    /// Adds a legend inside the plot, for released programs. takeLegend() puts it where it cannot hide data.
    void addLegend(const std::vector<std::string>& names);
    /// Adds a remark above the plot, or else in an empty part of it. It is left out if there is no room.
    void addCaption(const std::string& markup);
    /// Adds a label centred on a point on the page, if that place is empty.
    void addNoteAt(const std::string& markup, Point centre);
    /// Whether a model curve has been added that cannot be told apart from the function.
    [[nodiscard]] bool coversFunction() const { return modelCoversFunction; }

    [[nodiscard]] bool showsStaircase() const;
    Panel finish();

    Panel panel;
    Layout layout;
    std::string variable = "x"; ///< The TeX of the variable on the horizontal axis.
    std::size_t series = 0;     ///< The place in a comparison of the method whose shapes are added.

private:
    struct PendingLabel {
        std::string markup;
        Paint paint;
        Point anchor;
        double gap = 0;
        int side = 1;
        std::vector<Path> along{};
        double share = 0.5;
    };

    const TextMetrics& metrics;
    double size;
    std::vector<PendingLabel> pendingLabels;
    std::vector<double> namedColumns;
    std::vector<std::string> captions;
    bool modelCoversFunction = false;

    [[nodiscard]] double widthOf(Role role, LineStyle style) const;
    [[nodiscard]] bool liesOnFunction(const std::vector<Path>& lines) const;
    void addSampled(const SampledCurve& curve, Paint paint, double width, LineStyle style,
                    const std::string& label, double share);
    void draw(const Dot& dot, double opacity);
    void draw(const Polyline& line, double opacity);
    void draw(const Curve& curve, double opacity);
    void draw(const Stripe& stripe, double opacity);
    void draw(const Residual& residual, double opacity);
    void placeLabel(const PendingLabel& pending);
    void placeCaption(const std::string& markup);
    [[nodiscard]] Paint paintFor(Role role, double opacity = 1) const;
};

/// The marker that distinguishes a series without relying on colour.
Mark seriesMark(std::size_t series);

} // namespace rootlens
