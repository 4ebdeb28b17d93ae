#pragma once

#include "core/presentation/figures/fit_figure.h"
#include "core/presentation/slides/page_slide.h"
#include "core/presentation/words/prediction.h"
#include "ui/model/solution.h"

#include <QTimer>

namespace rootlens {

struct Guess {
    int step = 0;
    double x = 0;
    std::string assessment; ///< Markup.
};

/// Where the viewer is in the runs, and what may be seen of them.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback(Document& played, const Solution& solved);

    /// The runs on show. While a student predicts, that is the main one alone.
    [[nodiscard]] std::vector<ComparedRun> comparedRuns() const;
    [[nodiscard]] PlaybackPosition position() const;
    [[nodiscard]] int lastStep() const;
    /// The last step whose estimate may be shown.
    [[nodiscard]] int revealedStep() const {
        return predicting ? std::min(revealed, lastStep()) : lastStep();
    }
    /// Whether the ending, and all that is measured from the root, must stay hidden.
    [[nodiscard]] bool hidesOutcome() const { return revealedStep() < lastStep(); }

    void goTo(int step);
    /// False if there is nowhere further to go.
    bool next();
    void previous();
    void setPlaying(bool on);
    [[nodiscard]] bool isPlaying() const { return clock.isActive(); }
    void setByStage(bool on);
    [[nodiscard]] bool goesByStage() const { return byStage; }
    /// While presenting, only the page's own steps are shown, they run on into the neighbouring pages, and
    /// the ending is kept to the end.
    void setPresenting(bool on);
    [[nodiscard]] bool isPresenting() const { return presenting; }
    /// Where next() goes within the page; none if it leaves the page, or has nowhere to go.
    [[nodiscard]] std::optional<PlaybackPosition> upcoming() const;

    /// Which slide of a page of text, or which stage of the search for roots, is on show. Its view says how
    /// many there are.
    [[nodiscard]] std::size_t sheet() const { return std::min(wantedSheet, sheets - 1); }
    void setSheetCount(std::size_t count) { sheets = count; }

    /// The view that the user chose; none while the camera follows.
    [[nodiscard]] const std::optional<View>& view() const { return chosenView; }
    [[nodiscard]] bool showsWholeRun() const { return figure() == PageFigure::WholeRun; }
    void setView(const View& view);
    void follow(bool showWholeRun = false);

    /// The figure on show, which is the steps if the chosen one cannot be shown.
    [[nodiscard]] PageFigure figure() const;
    [[nodiscard]] const FigureKind& kind() const { return kindOf(figure()); }
    /// Whether the run has that figure, and the figure would give nothing away.
    [[nodiscard]] bool canShow(PageFigure wantedFigure) const;
    void setFigure(PageFigure wantedFigure);
    [[nodiscard]] bool hasLongerForm() const;
    [[nodiscard]] bool worksInFull() const { return inFull && hasLongerForm(); }
    void setInFull(bool on);
    /// The method's own fit, while the least squares are on show.
    [[nodiscard]] std::optional<PowerFit> shownFit() const;
    /// What is being tried in its place. It lasts until the step or the run changes.
    [[nodiscard]] std::optional<FitTrial> fitTrial() const;
    void tryFit(const FitTrial& wantedTrial);

    /// The choices of what is seen, in a page that has neither problem nor words. Its figure is the one on
    /// show.
    [[nodiscard]] Page look() const;
    void setAgainst(XAxisQuantity wantedAxis);
    /// From 1 for the main method; 0 for all side by side.
    void pick(int method);
    void setShowsSliders(bool on);

    /// The page, changed so as to open on the step and the view that are on show.
    [[nodiscard]] Page pageAsShown() const;

    void setPredicting(bool on);
    [[nodiscard]] bool isPredicting() const { return predicting; }
    void predict(double x, GuessKind kind);
    /// The guess at the step on show.
    [[nodiscard]] std::optional<Guess> guess() const;

signals:
    /// The runs have changed, and with them perhaps everything else.
    void runsChanged();
    void positionChanged();
    void viewChanged();
    void playingChanged();
    /// Another figure, or another form of the worked lines, is wanted.
    void figureChanged();

private:
    Document& document;
    const Solution& solution;
    QTimer clock;
    PlaybackPosition wanted; ///< Kept while an edit passes through shorter runs.
    std::optional<View> chosenView;
    std::string viewedFormula;
    std::optional<Guess> lastGuess;
    FitTrial trial;
    PageFigure chosenFigure = PageFigure::Steps;
    int revealed = 0;
    bool inFull = false;

    bool byStage = false;
    bool presenting = false;
    bool predicting = false;
    bool showsSliders = false;

    bool pageSetsStages = false; ///< What a page has switched on goes off again with it.
    bool pageSetsPredict = false;
    XAxisQuantity against = XAxisQuantity::Steps;
    int picked = 0;
    std::size_t wantedSheet = 0;
    std::size_t sheets = 1;

    /// Whether the sheets are counted as steps in the page, as those of a study are.
    [[nodiscard]] static bool savesSheet(const FigureKind& kind) {
        return kind.study && kind.study->sheetCount != nullptr;
    }
    [[nodiscard]] bool hasSheets() const { return kind().pacing == FigureKind::Pacing::OwnSheets; }
    void openPage();
    void takeRuns();
    void followPage();
    [[nodiscard]] std::vector<int> stepsToShow() const;
    void concealStep();
    void moveTo(PlaybackPosition position);
};

} // namespace rootlens
