#pragma once

#include "core/solving/problem/trace.h"

#include <stop_token>

namespace rootlens {

struct Advice {
    std::string label;
    Problem problem;
};

/// After a failure, the smallest change that has been tried and does reach a root.
std::optional<Advice> adviceFor(const Trace& trace, const std::stop_token& cancel = {});

} // namespace rootlens
