#pragma once

#include "core/solving/problem/method.h"
#include "core/solving/problem/precise_run.h"

namespace rootlens {

/// Makes a column that works in every arithmetic. `read` is a captureless generic lambda that takes a step.
template <typename Read>
Column columnOf(std::string_view key, std::string_view heading, Column::Style style, Read /*read*/) {
    return {.key = key,
            .heading = heading,
            .style = style,
            .value = [](const Step& step) -> double { return Read{}(step); },
            .preciseValue = [](const StepOf<BigFloat>& step) -> BigFloat { return Read{}(step); }};
}

} // namespace rootlens
