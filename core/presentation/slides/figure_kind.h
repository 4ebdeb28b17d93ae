#pragma once

#include "core/analysis/sweep.h"
#include "core/presentation/figures/slide.h"
#include "core/presentation/slides/page.h"

#include <any>
#include <iosfwd>
#include <stop_token>

namespace rootlens {

struct ReportStyle;

/// A page at one playback position, with all that has been computed for its figure.
struct Scene {
    const Page& page;
    const std::vector<ComparedRun>& comparedRuns; ///< Empty for a page of text.
    PageFigure figure = PageFigure::Steps;
    PlaybackPosition position{};
    const std::any* study = nullptr; ///< What FigureStudy::compute returned, if the kind has a study.

    [[nodiscard]] const Trace& mainRun() const { return *comparedRuns.front().trace; }
    template <typename Result>
    [[nodiscard]] const Result& studied() const {
        return std::any_cast<const Result&>(*study);
    }
};

/// What a study is computed from.
struct StudyRequest {
    const Page& inputs; ///< What FigureStudy::inputs returned.
    const std::vector<ComparedRun>& comparedRuns;
    std::size_t startCount = 0;         ///< How many starts the picture has room for.
    std::optional<SweepRange> starts{}; ///< The starts that the user asked for, if any.
    std::stop_token cancel{};
};

/// The slow calculation behind a figure that needs more than the page's runs. It is made on a worker thread.
struct FigureStudy {
    /// A page that holds only what the result depends on. The window computes again when this changes.
    Page (*inputs)(const Page& page, const Trace& run);
    /// The result, or nothing if the work was cancelled.
    std::any (*compute)(const StudyRequest& request);
    /// Writes the result as a table.
    void (*writeTable)(std::ostream& out, const Scene& scene, const ReportStyle& style) = nullptr;
    /// Edits the page when the user clicks the plot where the horizontal axis has this value.
    void (*pick)(Page& page, const Page& inputs, const std::string& value) = nullptr;
    /// For Pacing::OwnSheets: how many pictures tell the result, and the words for one of them, in markup.
    int (*sheetCount)(const std::any& result) = nullptr;
    std::string (*sheetWords)(const Scene& scene) = nullptr;
};

/// All that the program knows about one kind of figure. The menu, --figure, lessons and the Export dialog
/// follow from it.
struct FigureKind {
    /// What Next and Previous do.
    enum class Pacing {
        BySteps,  ///< They go through the steps of the run.
        Still,    ///< They leave the figure as it is.
        OwnSheets ///< They go through the figure's own pictures, and the run is not shown.
    };
    enum class AxisNames {
        None,
        IfGiven, ///< The axes are named only if the page names them.
        OfCurve  ///< In print, the axes are also named x and f(x).
    };
    struct MenuEntry {
        const char* text = nullptr;       ///< Untranslated. If null, the kind has no entry.
        const char* objectName = nullptr; ///< Of the QAction.
        std::vector<const char*> keys{};
    };

    std::string_view key; ///< Its name after --figure and in a lesson.
    /// Lays the figure out in a box.
    std::vector<Panel> (*build)(const Scene& scene, const StepStyle& style, const Box& box,
                                const TextMetrics& metrics) = nullptr;

    // The rest may be left out.
    /// Plain words for a screen reader. If null, describeRuns() is used.
    std::string (*describe)(const Scene& scene, bool hideOutcome) = nullptr;
    /// The view that the camera follows. If null, it frames the step.
    View (*frame)(const Scene& scene) = nullptr;
    /// Whether a run has this figure. If null, every run has; if not, the steps are shown in its place.
    bool (*isAvailable)(const Trace& run) = nullptr;
    const char* whyUnavailable =
        nullptr; ///< Untranslated, with %1 for the page's number. An export then fails.
    std::optional<FigureStudy> study{};

    MenuEntry menu{};
    const char* exportName =
        nullptr; ///< Untranslated. If set, the Export dialog offers the figure for any page.
    const char* tableName = nullptr; ///< Untranslated. If set, the Export dialog offers the study's table.

    Pacing pacing = Pacing::BySteps;
    AxisNames axisNames = AxisNames::IfGiven;
    bool hasWorking = false;       ///< The working of the step belongs beside it.
    bool allowsPredicting = false; ///< It can conceal the new estimate while a student predicts it.
    bool opensAtEnd = false;       ///< It tells the whole story in its last picture.
    bool needsRoom = false; ///< It takes the room of the table, and leaves the working its usual width.
    bool isText = false;    ///< It is made of text, whose size it chooses itself.

    PageFigure id{}; ///< Its place in the catalogue, which sets this.

    [[nodiscard]] bool goesByStep() const { return pacing == Pacing::BySteps; }
    [[nodiscard]] bool suits(const Trace& run) const { return isAvailable == nullptr || isAvailable(run); }
};

/// Every kind of figure, in the order of PageFigure.
const std::vector<FigureKind>& figureCatalogue();
const FigureKind& kindOf(PageFigure figure);
/// The keys of the kinds, separated by spaces.
std::string figureKeys();

} // namespace rootlens
