#include "core/analysis/order_evidence.h"

#include "core/solving/solver/solver.h"
#include "core/text/translate.h"

namespace rootlens {

OrderEvidence gatherOrderEvidence(const std::stop_token& cancel) {
    const auto runs = [&](Problem problem, const std::vector<std::string>& methodSpecs,
                          const std::vector<std::string>& titles) {
        problem[Field::Precision] = "1000";
        std::vector<ComparedRun> all =
            compare(std::get<TracePointer>(solve(problem, cancel)), methodSpecs, cancel);
        for (std::size_t i = 0; i < all.size(); ++i)
            all[i].title = titles[i];
        return all;
    };
    return {runs({{Field::Formula, "x^3+4x^2-10"}, {Field::X0, "2.5"}}, {"secant", "halley"},
                 {tr("Three-point"), tr("Secant"), tr("Halley")}),
            runs({{Field::Formula, "(x-2)^3(x+2)^4"},
                  {Field::X0, "-3"},
                  {Field::PowerLimit, "none"},
                  {Field::MaxSteps, "19"}},
                 {"three-point:power-limit=none:fit=exact", "three-point:power=4",
                  "three-point:power=4:fit=exact:max-steps=11"},
                 {tr("Formula for b"), tr("Exact fit"), tr("Formula for b, N = 4"), tr("Exact fit, N = 4")})};
}

} // namespace rootlens
