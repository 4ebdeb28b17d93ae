#include "core/solving/problem/sign_search.h"

#include "core/solving/problem/generic_sign_search.h"

namespace rootlens {

bool passesNear(const SignChange& change, const std::vector<double>& places) {
    return generic::passesNear(change, places);
}

std::optional<SignChange> findSignChange(const std::function<double(double)>& f, Point start,
                                         const SignSearch& search) {
    return generic::findSignChange(f, start, search);
}

} // namespace rootlens
