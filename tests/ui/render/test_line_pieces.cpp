#include "tests/support/suite.h"
#include "ui/render/line_pieces.h"
#include "ui/render/renderer.h"

#include <QPainter>

namespace rootlens::testing {

/// A line that is drawn in pieces covers the pixels that Qt's own stroke covers.
class LinePiecesTest : public QObject {
    Q_OBJECT

    static QImage drawn(const std::function<void(QPainter&)>& draw) {
        QImage image(400, 300, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        draw(painter);
        return image;
    }

private slots:
    void thePiecesLookLikeTheWholeLine_data() {
        QTest::addColumn<QPolygonF>("points");
        QTest::addColumn<QPen>("pen");
        QPolygonF wave;
        for (int i = 0; i <= 90; ++i)
            wave.push_back({20 + 4.0 * i, 150 + 100 * std::sin(i / 15.0)});
        const QPolygonF cobweb{{30.3, 280}, {30.3, 40.6}, {350, 40.6}, {350, 40.6}, {350, 200}, {90, 200}};
        for (const auto& [name, points] : {std::pair{"a wave", wave}, std::pair{"a cobweb", cobweb}}) {
            QPen pen(Qt::black, 3, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin);
            QTest::addRow("%s", name) << points << pen;
            QTest::addRow("%s, translucent", name)
                << points << QPen(QColor(0, 0, 0, 100), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin);
            pen.setDashPattern({3.5, 3});
            QTest::addRow("%s, dashed", name) << points << pen;
            pen.setDashPattern({0.4, 2.4});
            QTest::addRow("%s, dotted", name) << points << pen;
        }
    }

    void thePiecesLookLikeTheWholeLine() {
        QFETCH(QPolygonF, points);
        QFETCH(QPen, pen);
        const QImage whole = drawn([&](QPainter& painter) {
            painter.setPen(pen);
            painter.drawPolyline(points);
        });
        const QImage inPieces = drawn([&](QPainter& painter) {
            painter.setPen(QPen(pen.color(), pen.widthF(), Qt::SolidLine, Qt::FlatCap));
            painter.drawLines(piecesOf(points, pen, 16));
        });
        int ink = 0;
        int difference = 0;
        for (int y = 0; y < whole.height(); ++y) {
            for (int x = 0; x < whole.width(); ++x) {
                ink += 255 - qRed(whole.pixel(x, y));
                difference += std::abs(qRed(whole.pixel(x, y)) - qRed(inPieces.pixel(x, y)));
            }
        }
        QCOMPARE_LT(difference, ink / 20);
    }

    void aLineThatLeavesTheScreenIsNotCutUp() {
        Renderer renderer;
        const QImage image = drawn([&](QPainter& painter) {
            renderer.surfaceOn(painter, {}).stroke({{{0, 100}, {1e12, 100}}, {Ink::Text, 0.5}, 4});
        });
        QCOMPARE_LT(qRed(image.pixel(200, 100)), 200);
    }

    void aBoxThatLeavesTheScreenIsNotCutUp() {
        Renderer renderer;
        // Cutting this box into bands would never end, since adding a band's height does not move its top.
        const QImage image = drawn([&](QPainter& painter) {
            PainterSurface surface = renderer.surfaceOn(painter, {});
            surface.fill({cornersOf({0, -1e20, 10, 10}), {Ink::Text, 0.5}});
            surface.fill({cornersOf({100, 0, 300, 2e5}), {Ink::Text, 0.5}});
        });
        QCOMPARE_LT(qRed(image.pixel(200, 100)), 200);
    }

    void aLineOfNoLengthHasNoPieces() {
        QCOMPARE(piecesOf({{5, 5}, {5, 5}}, QPen(Qt::black, 2), 16).size(), 0);
        QCOMPARE(piecesOf({}, QPen(Qt::black, 2), 16).size(), 0);
    }
};

ROOTLENS_SUITE(LinePiecesTest);

} // namespace rootlens::testing

#include "test_line_pieces.moc"
