#include "ui/run/transport.h"

#include "ui/kit/controls.h"

#include <QSlider>

namespace rootlens {

QWidget* makeTransport(Playback& playback, const Commands& commands) {
    auto* slider = withNames(new QSlider(Qt::Horizontal), "stepSlider", QObject::tr("Step"));
    slider->setFocusPolicy(Qt::TabFocus);
    slider->setPageStep(1);
    QPushButton* play = buttonFor(commands.play, QObject::tr("Pause"));
    play->setFixedWidth(play->sizeHint().width());
    QPushButton* squares = buttonFor(commands.leastSquares, QObject::tr("Least squares"));
    QPushButton* inFull = buttonFor(commands.inFull, QObject::tr("Show details"));
    QBoxLayout* row = rowOf({{buttonFor(commands.first, "|◀")},
                             {buttonFor(commands.previous, "◀")},
                             {play},
                             {buttonFor(commands.next, "▶")},
                             {buttonFor(commands.last, "▶|")},
                             {slider, 1},
                             {buttonFor(commands.follow, QObject::tr("Follow"))},
                             {buttonFor(commands.wholeRun, QObject::tr("Whole run"))},
                             {squares},
                             {inFull}});
    const auto updateFromModel = [&playback, commands, slider, play, squares, inFull] {
        const QSignalBlocker blocker(slider);
        slider->setMaximum(playback.hidesOutcome() ? playback.revealedStep() + 1 : playback.lastStep());
        slider->setValue(playback.position().step);
        play->setText(playback.isPlaying() ? QObject::tr("Pause") : QObject::tr("Play"));
        const auto trial = playback.fitTrial();
        commands.follow->setChecked(trial ? *trial == FitTrial{}
                                          : !playback.view() && !playback.showsWholeRun());
        commands.inFull->setChecked(playback.showsDetails());
        commands.inFull->setEnabled(playback.hasDetailedWorking());
        squares->setHidden(!playback.canShow(PageFigure::Fit));
        inFull->setHidden(!playback.hasDetailedWorking());
        commands.wholeRun->setChecked(playback.showsWholeRun());
    };
    QWidget* transport = wrapLayout(row); // A button that is shown before it has a parent becomes a window.
    updateFromModel();
    for (const auto signal : {&Playback::runsChanged, &Playback::positionChanged, &Playback::viewChanged,
                              &Playback::playingChanged})
        QObject::connect(&playback, signal, slider, updateFromModel);
    QObject::connect(slider, &QSlider::valueChanged, &playback, &Playback::goTo);
    return transport;
}

} // namespace rootlens
