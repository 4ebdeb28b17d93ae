#pragma once

#include <QAction>
#include <QMenu>

namespace rootlens {

/// The actions that are shared by more than one part of the window.
struct Commands {
    QAction* first;
    QAction* previous;
    QAction* play;
    QAction* next;
    QAction* last;
    QAction* follow;
    QAction* fixedView;
    QAction* difference;
    QAction* wholeLine = nullptr;

    QAction* inFull;
    QAction* settings;
    QAction* strips;
    QAction* pages;
    QAction* exporting;
    QAction* present;
    QAction* previousPage;
    QAction* nextPage;
    QAction* nextLesson;
    QAction* openHere;
    QAction* addLabel;
    QAction* addArrow;
    QMenu* addPage;
};

} // namespace rootlens
