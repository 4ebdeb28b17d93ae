#include "core/solving/explanations/fit_words.h"

#include "core/text/strings.h"

#include <algorithm>

namespace rootlens {

namespace {

constexpr std::array<std::string_view, 3> sides{"-", "0", "+"};

/// The numerator of Eq. 12.
template <typename Real>
Real weightedSum(Real n, Real left, Real middle, Real right) {
    return (n + 1) * left + (4 * n - 2) * middle + (n + 1) * right;
}

double weightedSum(const PowerFit& fit) {
    const Samples& y = fit.stencil.points;
    return weightedSum(fit.power, y[0].y, y[1].y, y[2].y);
}

std::string curveLabel(const StepWriter& writer, const PowerFit& fit, const PowerCurve& curve) {
    double a = curve.coefficient();
    std::string zero = writer.position(std::abs(fit.zero));
    const bool named = zero.size() > 8 || fit.zero == 0;
    const char* sign = fit.zero < 0 ? "+" : "-";
    std::string inside = named ? "x-b" : filled("x%1%2", sign, zero);
    std::string form = "%1(%2)%3";
    const std::string power = tex(fit.power, std::abs(fit.power - 1) < 1e-3 ? 6 : 3);
    if (!curve.hasSide(1)) {
        inside = named ? "b-x" : writer.position(fit.zero) + "-x";
        a = curve.isOdd() ? -a : a;
    } else if (curve.hasSide(-1) && !curve.isWholePower() && (power != "1" || !curve.isOdd())) {
        inside = "x-b";
        form = curve.isOdd() ? "%1\\operatorname{sgn}(%2)\\,|%2|%3" : "%1|%2|%3";
    }
    const std::string raised = power == "1" ? "" : "^{" + power + "}";
    return math(filled(form, (std::isnormal(a) ? tex(a, 4) : "a") + "\\,", inside, raised));
}

std::string shapeRemark(double power) {
    if (power < 0)
        return tr("$N$ is negative, so $b$ is the curve's asymptote, not its zero.");
    if (power == 0)
        return tr("$N$ is 0, so the curve is flat; the formula still gives a $b$.");
    if (std::abs(power - 1) < 0.02)
        return power == 1 ? tr("$N$ is 1, so the curve is a straight line.")
                          : tr("$N$ is near 1, so the curve is nearly straight.");
    return power < 1 ? tr("$N$ is below 1, so the curve meets the axis steeply.")
                     : tr("$N$ is above 1, so the curve flattens into the axis.");
}

/// The terms of Eq. 2, with the signs of the curve's label.
struct Terms {
    std::array<double, 3> shapes{}; ///< u = ±|x − b|^N at each sample.
    std::array<bool, 3> negated{};
    bool needsBars = false; ///< A fractional power of a negative number would not be real.
    double a = 0;

    explicit Terms(const PowerFit& fit) {
        const PowerCurve curve(fit);
        const bool mirrored = !curve.hasSide(1);
        needsBars = !curve.isWholePower() && curve.hasSide(-1);
        a = mirrored && curve.isOdd() ? -curve.coefficient() : curve.coefficient();
        for (std::size_t i = 0; i < 3; ++i) {
            const double offset = fit.stencil.points[i].x - fit.zero;
            negated[i] = curve.isOdd() && !mirrored && offset < 0;
            shapes[i] = std::pow(std::abs(offset), fit.power) * (negated[i] ? -1 : 1);
        }
    }

    [[nodiscard]] bool fitInDoubles() const {
        return std::isnormal(a) && std::ranges::all_of(shapes, [](double u) { return std::isfinite(u); });
    }
};

void willShowSquares(StepWriter& writer, const PowerFit& fit) {
    const Samples& y = fit.stencil.points;
    const Terms terms(fit);
    const auto& u = terms.shapes;
    const auto [r, squares] = misfitOf(fit);
    for (const double residual : {r[0], r[1], r[2], squares})
        writer.wantDigits(residual, 3);
    writer.willShow(squares, {r[0], r[1], r[2]},
                    [](auto v) { return v[0] * v[0] + v[1] * v[1] + v[2] * v[2]; });
    if (!terms.fitInDoubles())
        return;
    for (std::size_t i = 0; i < 3; ++i) {
        writer.willShow(u[i], {y[1].x, fit.stencil.delta, fit.zero, fit.power},
                        [side = static_cast<int>(i) - 1, sign = terms.negated[i] ? -1 : 1](auto v) {
                            return sign * std::pow(std::abs(v[0] + side * v[1] - v[2]), v[3]);
                        });
        writer.willShow(r[i], {y[i].y, terms.a, u[i]}, [](auto v) { return v[0] - v[1] * v[2]; });
    }
    writer.willShow(terms.a, {y[0].y, y[1].y, y[2].y, u[0], u[1], u[2]}, [](auto v) {
        return (v[0] * v[3] + v[1] * v[4] + v[2] * v[5]) / (v[3] * v[3] + v[4] * v[4] + v[5] * v[5]);
    });
}

/// Adds the lines that lead from b to the coefficient a, the residuals and S.
void addSquaresLines(const StepWriter& writer, const PowerFit& fit, std::vector<std::string>& lines) {
    const Terms terms(fit);
    const auto [residuals, squares] = misfitOf(fit);
    const std::array<std::string, 3> places{writer.name(1) + "-\\delta", writer.name(1),
                                            writer.name(1) + "+\\delta"};
    std::vector<std::string> shapes;
    std::vector<std::string> residualTexts;
    for (std::size_t i = 0; i < 3; ++i) {
        shapes.push_back(filled(terms.needsBars ? "u_%1=%4|%2-b|^N%3" : "u_%1=(%2-b)^N%3", sides[i],
                                places[i], writer.equated(terms.shapes[i]), terms.negated[i] ? "-" : ""));
        residualTexts.push_back(filled("r_%1=y_%1-a\\,u_%1%2", sides[i], writer.equated(residuals[i])));
    }
    if (terms.fitInDoubles()) {
        lines.push_back(join(shapes, "\\quad "));
        lines.push_back(
            citing("a=\\frac{y_-u_-+y_0u_0+y_+u_+}{u_-^2+u_0^2+u_+^2}" + writer.equated(terms.a), 2));
    }
    lines.push_back(join(residualTexts, "\\quad "));
    lines.push_back(citing(
        "S=r_-^2+r_0^2+r_+^2" + (std::isnormal(squares) ? writer.equated(squares) : equatedSquares(fit)), 1));
}

std::string zeroLine(const StepWriter& writer, const PowerFit& fit, Detail detail) {
    if (fit.exact)
        return filled("\\text{%1}\\quad b=%2", tr("least squares at"), writer.number(fit.zero));
    const std::string line =
        filled("b=%1-\\frac{(N{+}1)y_-+(4N{-}2)y_0+(N{+}1)y_+}{6s}=%2-\\frac{%3}{6\\cdot %4}", writer.name(1),
               writer.number(fit.stencil.points[1].x), writer.number(weightedSum(fit)),
               writer.factor(fit.stencil.slope()));
    return detail == Detail::Full ? citing(line + writer.equated(fit.zero), 12) : line;
}

std::string zeroText(const PowerFit& fit, double other) {
    const double move = fit.zero - fit.stencil.points[1].x;
    return tex(fit.zero, std::min(16, std::max(digitsToResolve(fit.zero, move),
                                               digitsToResolve(fit.zero, std::max(std::abs(fit.zero - other),
                                                                                  1e-3 * std::abs(move))) -
                                                   1)));
}

/// A remark that compares b and S from Eq. 12 with those of the exact fit.
std::string squaresRemark(const PowerFit& fit) {
    if (fit.power == 1 || fit.power == 0)
        return tr("Its squared misses sum to $S%1$, the least possible.", equatedSquares(fit));
    const PowerFit other = fit.exact ? byFormula(fit) : exactly(fit);
    return tr(fit.exact ? trLater("Its squared misses sum to $S%1$; Eq. 12's $b=%2$ has $S%3$.")
                        : trLater("Its squared misses sum to $S%1$; the best $b$, $%2$, has $S%3$."),
              equatedSquares(fit), zeroText(other, fit.zero), equatedSquares(other));
}

} // namespace

std::string citing(const std::string& line, int equation) {
    return filled("%1\\quad \\text{%2}", line, tr("(Eq. %1)", equation));
}

double coefficientAsWritten(const PowerFit& fit) {
    return Terms(fit).a;
}

std::string equatedSquares(const PowerFit& fit) {
    const Misfit misfit = misfitOf(fit);
    const Samples& y = fit.stencil.points;
    if (misfit.size() <= 4 * ulp(std::max({std::abs(y[0].y), std::abs(y[1].y), std::abs(y[2].y)})))
        return "\\approx 0";
    return std::isnormal(misfit.squares) ? "=" + tex(misfit.squares, 3)
                                         : filled("=(%1)^2", tex(misfit.size(), 3));
}

std::string whyFormulaMisleads(const PowerFit& fit) {
    if (fit.exact || !std::isfinite(fit.zero) || !formulaMisleads(fit))
        return {};
    const PowerFit best = exactly(fit);
    const double distance = std::abs(best.zero - fit.stencil.points[1].x);
    const std::string misfit = tr("Eq. 12's curve has $S%1$, but the best, with $b=%2$, has $S%3$",
                                  equatedSquares(fit), zeroText(best, fit.zero), equatedSquares(best));
    return tr(fit.stencil.delta > 0.2 * distance
                  ? trLater("%1: Eq. 12 needs a small $\\delta$, and $\\delta=%2$ is large beside the "
                            "distance to that $b$, $%3$.")
                  : trLater("%1: Eq. 12 drops terms in $\\delta=%2$, which matter here although that $b$ is "
                            "$%3$ away."),
              misfit, tex(fit.stencil.delta, 3), tex(distance, 2));
}

std::vector<Curve> curvesOf(const PowerFit& fit, Role role, const std::string& label, LineStyle style) {
    const PowerCurve curve(fit);
    std::vector<Curve> halves;
    // Each side ends at b, so that a steep curve is drawn right down to the axis.
    for (const int side : {1, -1})
        if (curve.hasSide(side) && std::isfinite(curve(side * fit.stencil.delta)))
            halves.push_back(
                {fit.zero, curve, side < 0 ? -infinity : 0, side < 0 ? -0.0 : infinity, role, label, style});
    return halves;
}

void willShowCurve(StepWriter& writer, const PowerFit& fit, Detail detail) {
    const Samples& y = fit.stencil.points;
    if (!fit.exact) {
        writer.willShow(fit.zero, {y[1].x, weightedSum(fit), fit.stencil.slope()},
                        [](auto v) { return v[0] - v[1] / (6 * v[2]); });
        writer.willShow(weightedSum(fit), {fit.power, y[0].y, y[1].y, y[2].y},
                        [](auto v) { return weightedSum(v[0], v[1], v[2], v[3]); });
    }
    if (detail == Detail::Short || !std::isfinite(fit.zero))
        return;
    if (!fit.exact)
        writer.willShow(fit.zero, {y[1].x, fit.power, y[0].y, y[1].y, y[2].y, fit.stencil.slope()},
                        [](auto v) { return v[0] - weightedSum(v[1], v[2], v[3], v[4]) / (6 * v[5]); });
    willShowSquares(writer, fit);
}

Stage fitStage(const StepWriter& writer, const PowerFit& fit, Detail detail) {
    Stage stage{fit.exact ? tr("Fit the curve exactly") : tr("Fit the curve by least squares"),
                Role::Model,
                {zeroLine(writer, fit, detail)},
                shapeRemark(fit.power)};
    if (!std::isfinite(fit.zero))
        return stage;
    if (detail == Detail::Full)
        addSquaresLines(writer, fit, stage.lines);
    const std::string fault = whyFormulaMisleads(fit);
    stage.remark = fault.empty() ? tr("%1 %2", stage.remark, squaresRemark(fit)) : fault;

    const PowerCurve curve(fit);
    std::ranges::move(curvesOf(fit, Role::Model, curveLabel(writer, fit, curve)),
                      std::back_inserter(stage.shapes));
    if (!fault.empty())
        std::ranges::move(curvesOf(exactly(fit), Role::Guide, tr("the best fit"), LineStyle::Dashed),
                          std::back_inserter(stage.shapes));
    if (fit.power < 0)
        stage.shapes.emplace_back(Stripe{fit.zero, fit.zero, Role::Model, tr("asymptote")});
    for (const Point sample : fit.stencil.points)
        stage.shapes.emplace_back(Residual{sample, curve(sample.x - fit.zero)});
    return stage;
}

} // namespace rootlens
