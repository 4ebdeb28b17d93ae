#include "ui/render/renderer.h"

#include <qcustomplot.h>

namespace rootlens {

/// The figure has chosen where the grid lines go.
class GivenTicks : public QCPAxisTicker {
public:
    QVector<double> places;

    void generate(const QCPRange& /*range*/, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* /*subTicks*/,
                  QVector<QString>* /*labels*/) override {
        ticks = places;
    }
};

class StrokeCurve : public QCPCurve {
public:
    using QCPCurve::QCPCurve;
    PainterSurface* surface = nullptr;

    [[nodiscard]] QRect clipRect() const override { return mParentPlot->viewport(); } // Figures come clipped.

protected:
    void drawCurveLine(QCPPainter* /*painter*/, const QVector<QPointF>& lines) const override {
        surface->polyline(lines, mPen);
    }
};

/// The part of a panel that lies under or over its curves.
class Decoration : public QCPLayerable {
public:
    explicit Decoration(QCustomPlot* plot) : QCPLayerable(plot) {}
    std::function<void()> paint;

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* /*painter*/) override { paint(); }
};

/// One axis rectangle, whose units are the figure's points, is laid over each panel in turn.
class Renderer::Scene : public QCustomPlot {
public:
    Scene() {
        setAutoAddPlottableToLegend(false);
        setBackground(QBrush(Qt::NoBrush));
        plotLayout()->take(frame);
        frame->setParent(this);
        frame->setAutoMargins(QCP::msNone);
        frame->setMargins({});
        for (QCPAxis* axis : {xAxis, yAxis}) {
            axis->setTicker(QSharedPointer<GivenTicks>::create());
            axis->setBasePen(Qt::NoPen);
            axis->setTickLabels(false);
            axis->setTicks(false);
            axis->grid()->setZeroLinePen(Qt::NoPen);
        }
        yAxis->setRangeReversed(true);

        foreground->setLayer("overlay");
        showLayers(false);
    }

    void drawPanel(const Panel& panel, const QPen& gridPen, QCPPainter& painter, PainterSurface& surface) {
        const Box& box = panel.map.frame;
        const QRect area(qRound(box.left), qRound(box.top), std::max(1, qRound(box.width())),
                         std::max(1, qRound(box.height())));
        frame->setOuterRect(area);
        xAxis->setRange(area.left(), area.left() + area.width());
        yAxis->setRange(area.bottom() - area.height(), area.bottom() + 0.0);
        for (const auto& [axis, places] : {std::pair{xAxis, &panel.gridX}, std::pair{yAxis, &panel.gridY}}) {
            axis->ticker().staticCast<GivenTicks>()->places = QVector<double>(places->begin(), places->end());
            axis->grid()->setPen(gridPen);
            axis->setVisible(!places->empty());
        }
        frame->update(QCPLayoutElement::upPreparation);
        setStrokes(panel.strokes, surface);
        backdrop->paint = [&] { drawBackdrop(panel, surface); };
        foreground->paint = [&] { drawForeground(panel, surface); };
        showLayers(true);
        draw(&painter);
        showLayers(false);
    }

private:
    QCPAxisRect* frame = axisRect();
    Decoration* backdrop = new Decoration(this);
    Decoration* foreground = new Decoration(this);
    std::vector<StrokeCurve*> curves;

    /// QCustomPlot also redraws itself unasked, when the panel and the painter are long gone.
    void showLayers(bool on) {
        for (QCPLayer* each : std::as_const(mLayers))
            each->setVisible(on);
    }

    void setStrokes(const std::vector<Stroke>& strokes, PainterSurface& surface) {
        while (curves.size() < strokes.size())
            curves.push_back(new StrokeCurve(xAxis, yAxis));
        for (std::size_t i = 0; i < curves.size(); ++i) {
            curves[i]->setVisible(i < strokes.size());
            if (i >= strokes.size())
                continue;
            QVector<QCPCurveData> points;
            points.reserve(std::ssize(strokes[i].points));
            for (const Point point : strokes[i].points)
                points.push_back({static_cast<double>(points.size()), point.x, point.y});
            curves[i]->data()->set(points, true);
            curves[i]->setPen(surface.penOf(strokes[i]));
            curves[i]->surface = &surface;
        }
    }
};

Renderer::Renderer() : scene(std::make_unique<Scene>()) {}
Renderer::~Renderer() = default;

void Renderer::draw(QPaintDevice& device, const RenderStyle& look, const Figure& figure) {
    drawPages(device, look, [&](const auto& drawPage) { drawPage(figure); });
}

void Renderer::drawPages(QPaintDevice& device, const RenderStyle& look, const Pages& pages) {
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized); // Otherwise smooth lines are shifted by half a pixel.
    painter.scale(look.zoom, look.zoom);
    PainterSurface surface(painter, typesetter, look.theme, look.medium, &stamps);
    const double pixels = look.zoom * device.devicePixelRatioF();
    const QPen gridPen(colourOf({Ink::Grid}, look.theme),
                       look.medium == Medium::Vector ? 1 : std::max(1.0, std::round(pixels)) / pixels);
    pages([&](const Figure& figure) {
        scene->setViewport({0, 0, qCeil(figure.width) + 1, qCeil(figure.height) + 2});
        if (!look.transparent)
            painter.fillRect(scene->viewport(), colourOf({Ink::Paper}, look.theme));
        for (const Panel& panel : figure.panels)
            scene->drawPanel(panel, gridPen, painter, surface);
    });
}

} // namespace rootlens
