#include "ui/run/transport.h"

#include "ui/kit/controls.h"
#include "ui/model/after_frame.h"

#include <QComboBox>
#include <QResizeEvent>
#include <QSlider>

namespace rootlens {

namespace {

QComboBox* makeXAxisChoice(Playback& playback) {
    auto* box = withNames(new QComboBox, "against", QObject::tr("Horizontal axis of the convergence plot"));
    box->addItems({QObject::tr("Error against steps"), QObject::tr("Error against evaluations"),
                   QObject::tr("Error against previous error")});
    box->setFocusPolicy(Qt::TabFocus);
    QObject::connect(box, &QComboBox::activated, &playback, [&playback](int place) {
        playback.setXAxisQuantity(static_cast<XAxisQuantity>(place));
    });
    return box;
}

class Transport : public QWidget {
public:
    Transport(Playback& played, const Commands& actions)
        : playback(played), commands(actions),
          slider(withNames(new QSlider(Qt::Horizontal), "stepSlider", QObject::tr("Step"))),
          play(buttonFor(commands.play, QObject::tr("Pause"))), against(makeXAxisChoice(playback)),
          follow(buttonFor(commands.follow, {})),
          fixedView(buttonFor(commands.fixedView, QObject::tr("Fixed view"))),
          difference(buttonFor(commands.difference, QObject::tr("Difference"))) {
        slider->setFocusPolicy(Qt::TabFocus);
        slider->setPageStep(1);
        const int pauseWidth = play->sizeHint().width();
        play->setText(QObject::tr("Play"));
        play->setFixedWidth(std::max(pauseWidth, play->sizeHint().width()));
        stepping = wrapLayout(rowOf({{buttonFor(commands.first, "|◀")},
                                     {buttonFor(commands.previous, "◀")},
                                     {play},
                                     {buttonFor(commands.next, "▶")},
                                     {buttonFor(commands.last, "▶|")}}));
        setLayout(rowOf({{stepping}, {slider, 1}, {against}, {follow}, {fixedView}, {difference}}));
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        updateFromModel();
        for (const auto signal : {&Playback::runsChanged, &Playback::positionChanged, &Playback::viewChanged,
                                  &Playback::playingChanged})
            connect(&playback, signal, this, &Transport::updateFromModel);
        connect(slider, &QSlider::valueChanged, &playback, &Playback::goTo);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { updateFromModel(); }

private:
    Playback& playback;
    Commands commands;
    QWidget* stepping = nullptr;
    QSlider* slider;
    QPushButton* play;
    QComboBox* against;
    QPushButton* follow;
    QPushButton* fixedView;
    QPushButton* difference;
    /// The answer comes from explaining the step, which takes as long as laying out the plot.
    AfterFrame offeringDifference{[this] {
        commands.difference->setEnabled(playback.figure() == PageFigure::Steps &&
                                        playback.canShowDifference());
    }};

    void updateFromModel() {
        const Page look = playback.displaySettings();
        const bool isStep = look.figure == PageFigure::Steps;
        const bool isUntouched = !(playback.kind().usesPageView && look.view) && !look.chartView &&
                                 playback.fitTrial().value_or(FitTrial{}) == FitTrial{};
        const QSignalBlocker blocker(slider);
        slider->setMaximum(playback.hidesOutcome() ? playback.revealedStep() + 1 : playback.lastStep());
        slider->setValue(playback.figurePosition().step);
        play->setText(playback.isPlaying() ? QObject::tr("Pause") : QObject::tr("Play"));
        against->setCurrentIndex(static_cast<int>(look.against));
        follow->setText(isStep ? QObject::tr("Follow") : QObject::tr("Automatic view"));
        commands.follow->setChecked(isUntouched && !(isStep && look.fixedView));
        commands.fixedView->setChecked(isUntouched && look.fixedView);
        commands.fixedView->setEnabled(isStep && !playback.isPredicting());
        commands.difference->setChecked(look.showsDifference);
        offeringDifference.request();
        // A control is hidden if it would squeeze the slider. The buttons' commands are in the menus too.
        constexpr int leastSliderWidth = 70;
        int spare = width() - stepping->sizeHint().width() - leastSliderWidth;
        for (const auto& [control, applies] : std::initializer_list<std::pair<QWidget*, bool>>{
                 {against, look.figure == PageFigure::Convergence},
                 {follow, !playback.kind().isText},
                 {fixedView, isStep},
                 {difference, isStep}}) {
            spare -= applies ? control->sizeHint().width() + layout()->spacing() : 0;
            control->setVisible(applies && (spare >= 0 || control == against));
        }
    }
};

} // namespace

QWidget* makeTransport(Playback& playback, const Commands& commands) {
    return new Transport(playback, commands);
}

} // namespace rootlens
