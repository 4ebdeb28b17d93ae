#pragma once

#include "core/solving/problem/form.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// Whether two compared runs work on the same curve. They do not if one has the equation in another form, or
/// has divided other roots out of f.
inline bool shareCurve(const Trace& one, const Trace& other) {
    return &one.task.form() == &other.task.form() &&
           one.task.settings.dividedOut == other.task.settings.dividedOut;
}

} // namespace rootlens
