#pragma once

#include "ui/lesson/notes_view.h"

#include <QElapsedTimer>

namespace rootlens {

/// For the lecturer's own screen: the slide on show, the one that comes next, the notes and a clock.
class LecturerView : public QWidget {
    Q_OBJECT

public:
    /// It answers to the same keys as `stage`, the window that presents.
    LecturerView(Workspace& shown, Appearance& appearance, QWidget* stage);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    Workspace& workspace;
    NotesView* notes;
    FigureView* present;
    FigureView* coming;
    Caption* clock;
    QElapsedTimer sinceStart;
    QTimer ticking;

    void layOut(Figure& empty, const TextMetrics& metrics, bool isNext) const;
    void follow();
    void showTime();
};

} // namespace rootlens
