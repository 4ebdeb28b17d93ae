#pragma once

#include <QWidget>

namespace rootlens {

/// An overlay on the slide while presenting, which draws the blank screen, the pointer and the pen's strokes.
class AnnotationOverlay : public QWidget {
    Q_OBJECT

public:
    enum class Tool { None, Pointer, Pen };

    explicit AnnotationOverlay(QWidget* slide);

    void setTool(Tool wanted);
    [[nodiscard]] Tool tool() const { return currentTool; }
    void setBlank(bool on);
    [[nodiscard]] bool isBlank() const { return blank; }
    void clearStrokes();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Tool currentTool = Tool::None;
    bool blank = false;
    QPointF pointer;
    QList<QPolygonF> strokes;

    void applyState();
};

} // namespace rootlens
