#include "core/presentation/tables/precise_cells.h"

#include "core/analysis/convergence.h"
#include "core/solving/methods/shadow.h"
#include "core/solving/problem/method.h"
#include "core/text/strings.h"

#include <algorithm>

namespace rootlens {
namespace {

constexpr std::size_t headLength = 11;
constexpr std::size_t tailLength = 5;
constexpr int allDigitsOfADouble = 16;

constexpr auto keysFromTheRoot = "error true_relative true_percent";
constexpr auto measuredKeys =
    "error true_relative true_percent ratio step approximate_error relative_error relative_error_percent";
constexpr auto keysServedByDoubles = "k n order evaluations derivative";

/// Where the first so many significant digits end.
std::size_t endOfDigits(const std::string& number, int count) {
    const std::size_t end = std::min(number.find('e'), number.size());
    std::size_t at = std::min(number.find_first_of("123456789"), end);
    for (int left = count; left > 0 && at < end; ++at)
        left -= number[at] == '.' ? 0 : 1;
    return count > 0 ? at : 0;
}

/// What is measured from the estimates and the root, with no rounding of its own.
std::optional<BigFloat> measuredValue(const Trace& trace, std::string_view key, int k) {
    const PreciseRun& run = *trace.precise;
    const auto error = run.errorAt(k);
    const auto isKnown = [&](const std::optional<BigFloat>& size) {
        return size && *size > 2 * run.rootUncertainty;
    };
    if (listsWord(keysFromTheRoot, key)) {
        if (!error || (key != "error" && run.trueRoot == 0))
            return std::nullopt;
        return key == "error" ? *error
                              : *error / abs(run.trueRoot.value_or(1)) * (key == "true_percent" ? 100 : 1);
    }
    if (!stepLengthAt(trace, k))
        return std::nullopt;
    if (key == "ratio")
        return isKnown(error) && isKnown(run.errorAt(k - 1))
                   ? std::optional(error.value_or(0) / run.errorAt(k - 1).value_or(1))
                   : std::nullopt;
    const BigFloat step = run.at(k).x - run.at(k - 1).x;
    if (key == "step" || key == "approximate_error")
        return key == "step" ? step : abs(step);
    return abs(step / run.at(k).x) * (key == "relative_error" ? 1 : 100);
}

/// What the arithmetic itself gave.
std::optional<BigFloat> workedValue(const Trace& trace, std::string_view key, int k) {
    const PreciseRun& run = *trace.precise;
    const PrecisionScope scope(run.precision);
    const StepOf<BigFloat>& step = run.step(k);
    if (key == "x" || key == "y")
        return key == "x" ? step.estimate.x : step.estimate.y;
    if (key == "fa" || key == "fb")
        return (key == "fa") == (step.samples[0].x < step.samples[1].x) ? step.samples[0].y
                                                                        : step.samples[1].y;
    return key == "width" ? abs(step.samples[1].x - step.samples[0].x) : preciseColumn(key, step);
}

} // namespace

std::optional<std::string> preciseCell(const Trace& trace, std::string_view key, int k) {
    const PreciseRun& run = *trace.precise;
    if (key == "digits")
        return run.trueRoot ? std::to_string(run.correctDigitsAt(k)) : "";
    if (listsWord(measuredKeys, key)) {
        const auto value = measuredValue(trace, key, k);
        return value && isfinite(*value)
                   ? (key.ends_with("percent") || key == "ratio" ? value->text(4) : value->scientific(3))
                   : "";
    }
    if (listsWord(keysServedByDoubles, key))
        return std::nullopt;
    const auto value = workedValue(trace, key, k);
    if (!value)
        return isBeyondDoubles(trace, k) ? std::optional("") : std::nullopt;
    if (run.precision.isShort() || listsWord("x left right middle once twice", key))
        return run.textOf(*value);
    return listsWord("power multiplicity", key) ? value->text(5) : value->scientific(3);
}

std::optional<std::string> preciseCellInFull(const Trace& trace, std::string_view key, int k) {
    const PreciseRun& run = *trace.precise;
    if (key == "digits" || listsWord(keysServedByDoubles, key))
        return std::nullopt;
    if (!listsWord(measuredKeys, key)) {
        const auto value = workedValue(trace, key, k);
        return value && isfinite(*value) ? std::optional(run.textOf(*value)) : std::nullopt;
    }
    const auto value = measuredValue(trace, key, k);
    if (!value || !isfinite(*value))
        return std::nullopt;
    double digits = std::max(run.precision.digits, allDigitsOfADouble);
    if (const auto error = run.errorAt(k); error > 0 && (key == "ratio" || listsWord(keysFromTheRoot, key)))
        digits = std::clamp(error.value_or(0).logSize() - run.rootUncertainty.logSize(), 1.0, digits);
    return value->text(static_cast<int>(digits));
}

std::string foldedEstimate(const PreciseRun& run, int k) {
    std::string whole =
        run.precision.digits > 20 ? run.at(k).x.foldableText(run.precision.digits) : run.textOf(run.at(k).x);
    const std::size_t end = std::min(whole.find('e'), whole.size());
    const std::size_t right = endOfDigits(whole, run.correctDigitsAt(k));
    if (end <= 24)
        return whole;
    if (right <= headLength + tailLength + 1)
        return whole.substr(0, headLength + 2 * tailLength + 1) + "…" + whole.substr(end);
    const std::size_t last = std::min(right + tailLength, end);
    return whole.substr(0, headLength) + "…" + whole.substr(right - tailLength, last - right + tailLength) +
           (last < end ? "…" : "") + whole.substr(end);
}

std::string correctPart(const Run& run, int k, const std::string& written) {
    if (!run.precise)
        return written.substr(0, correctCharacters(run, run.at(k).x, written));
    const std::string fold = "…";
    if (written.find(fold) == headLength)
        return written.substr(0, headLength + fold.size() + tailLength);
    return written.substr(
        0, std::min(endOfDigits(written, run.precise->correctDigitsAt(k)), written.find(fold)));
}

} // namespace rootlens
