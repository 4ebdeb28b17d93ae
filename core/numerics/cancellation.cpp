#include "core/numerics/cancellation.h"

namespace rootlens {
namespace {

thread_local const std::stop_token* watchedToken = nullptr;

} // namespace

CancellationScope::CancellationScope(const std::stop_token& token) : outer(watchedToken) {
    if (token.stop_possible())
        watchedToken = &token;
}

CancellationScope::~CancellationScope() {
    watchedToken = outer;
}

void throwIfCancelled() {
    if (watchedToken != nullptr && watchedToken->stop_requested())
        throw Cancelled();
}

} // namespace rootlens
