#pragma once

#include "core/solving/problem/counting_function.h"
#include "core/solving/problem/explanation.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

template <typename Real>
struct ProposalOf {
    Real x{};
    SamplesOf<Real> samples;
    std::any detail{};
    std::optional<Real> y{}; ///< Only if the method had to evaluate it.
};
using Proposal = ProposalOf<double>;

class BigFloat;
class PreciseCountingFunction;

struct Breakdown {
    const char* reason;
};

template <typename Real>
using StepResultOf = std::variant<ProposalOf<Real>, Breakdown>;
using StepResult = StepResultOf<double>;

/// A number that the method adds to each row of the table.
struct Column {
    enum class Style { Position, Size, Ratio };
    std::string_view key;
    std::string_view heading; ///< TeX.
    Style style;
    double (*value)(const Step&);
    bool inWindow = true;
    bool inCsv = true; ///< If not, a table has it only on request. JSON has every column.
};

/// One changed setting that is worth a name: to compare, or to try after a failure.
struct Variation {
    const char* label; ///< Untranslated.
    Field field;
    std::string_view value;
    bool offeredForComparison = false;
};

/// What a student gets by a usual mistake.
struct Mistake {
    double value;
    std::string words;
    std::optional<Samples>
        samples{}; ///< The bracket that they go on with, if the mistake was to take another.
};

/// A method describes itself, makes one step and explains it. The loop and the verdict are not its job.
struct Method {
    std::string_view id;
    const char* name; ///< Untranslated.
    std::vector<std::string_view> startNames{"x_0"};
    bool needsBracket = false;
    bool iteratesFormula = false; ///< The formula is g, and the root sought is that of g(x) − x.
    std::vector<Field> settings{};
    std::vector<Column> columns{};
    std::vector<Variation> variations{};

    StepResult (*advance)(const Run& run, const Settings& settings, CountingFunction& f) = nullptr;
    Explanation (*explain)(const Trace& trace, int k) = nullptr;

    // The rest may be left out.
    /// The length that the stopping rules test, where it is not that of the last step.
    double (*uncertainty)(const Run& run) = nullptr;
    /// A few words on the settings, such as "N = 1".
    std::string (*qualifier)(const Settings& settings) = nullptr;
    std::vector<Mistake> (*slips)(const Trace& trace, int k) = nullptr;

    /// What theory says of this run, as a sentence of markup; it may be empty.
    std::string (*theory)(const Trace& trace) = nullptr;
    /// Untranslated words for an order that is known, and that a run's errors show only roughly.
    const char* knownOrder = nullptr;
    /// The same beats as explain(), with every sum that the short form leaves out.
    Explanation (*explainInFull)(const Trace& trace, int k) = nullptr;
    /// A sentence on a fault of the method's own in step k, which went badly; empty if it knows of none.
    std::string (*blame)(const Trace& trace, int k) = nullptr;
    /// For a method whose formula is typed: the same method with so many starts.
    const Method& (*withStarts)(std::size_t count) = nullptr;
    /// The same step in any other arithmetic, and with it the same `uncertainty`.
    StepResultOf<BigFloat> (*advancePrecisely)(const RunOf<BigFloat>& run, const Settings& settings,
                                               PreciseCountingFunction& f) = nullptr;
    BigFloat (*preciseUncertainty)(const RunOf<BigFloat>& run) = nullptr;
    /// What the new estimate equals, in TeX: %1 is the latest estimate, and %2 the one before.
    std::string_view formula{};

    /// The subscript of step k's estimate: the secant's first step gives x₂.
    [[nodiscard]] int subscript(int k) const {
        return needsBracket ? k : k + static_cast<int>(startNames.size()) - 1;
    }
};

/// The method's name with its qualifier, as plain text.
std::string titleOf(const ParsedProblem& task);

} // namespace rootlens
