#pragma once

#include "core/analysis/sweep.h"
#include "core/documents/lesson.h"
#include "core/presentation/slides/figure_kind.h"
#include "ui/render/theme.h"

#include <QSize>
#include <QString>

namespace rootlens {

inline constexpr int largestImage = 10'000;
inline constexpr int smallestImage = 16;
inline constexpr std::size_t maxFigures = 100'000;
inline constexpr std::size_t startsInFigure = 1200;
/// It follows the paper's own three.
inline constexpr int orderFigure = 4;

enum class Coverage { OneStep, EveryStep, EveryStage };

/// How many figures one file holds. A web page also sets the words itself.
enum class Binding { Single, Pages, Web };

/// A size on paper, in points, and that of the text on it.
struct PrintSize {
    QSizeF points;
    double text = 10;
};

struct PrintPreset {
    std::string_view id;
    const char* name; ///< Untranslated.
    PrintSize size;
};

inline constexpr double pointsPerCm = 72 / 2.54;
inline constexpr double printDotsPerInch = 300;
std::span<const PrintPreset> printPresets();

/// All that decides what an export holds. The dialog and the command line both fill one in.
struct ExportRequest {
    Lesson lesson;
    std::optional<PageFigure> figure{};    ///< If set, it is shown in place of each page's own figure.
    Coverage coverage = Coverage::OneStep; ///< One step is each page's opening step.

    std::optional<SweepRange> starts{}; ///< Chosen around the run if left out.
    std::vector<int> paperFigures{}; ///< If any, these are exported instead, with the first page's problem as
                                     ///< their setting.
    QSize size{1600, 900};
    double typeScale = 1;
    Theme theme = Theme::Light;
    bool worked = false;
    bool heading = true;
    bool transparent = false;
    FitTrial trial{};                 ///< For pages that show the least squares.
    std::optional<PrintSize> print{}; ///< If set, `size` is its pixels at 300 to the inch.
    Binding binding = Binding::Single;
    bool isRevealed = false; ///< The one step has been predicted already, so it is not asked again.

    [[nodiscard]] bool isOfPaper() const { return !paperFigures.empty(); }
    /// Whether the steps can be told one by one, with their working and the notes.
    [[nodiscard]] bool tellsSteps() const { return !isOfPaper() && (!figure || kindOf(*figure).hasWorking); }
    void setPrintSize(const PrintSize& wanted);
    /// Sets what follows from a file's ending. TeX has no pixels, so it gets a size that fits a Beamer frame.
    void suitTo(const QString& extension);
};

} // namespace rootlens
