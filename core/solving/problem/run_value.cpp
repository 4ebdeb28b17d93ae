#include "core/solving/problem/run_value.h"

namespace rootlens {

double RunValue::toDouble() const {
    return std::visit([](const auto& value) { return static_cast<double>(value); }, number);
}

double RunValue::logSize() const {
    return isDouble() ? std::log10(std::abs(toDouble())) : exact().logSize();
}

BigFloat RunValue::exact() const {
    return std::visit([](const auto& value) { return BigFloat(value); }, number);
}

bool RunValue::isFinite() const {
    using std::isfinite;
    return std::visit([](const auto& value) { return isfinite(value); }, number);
}

RunValue abs(const RunValue& a) {
    using std::abs;
    return std::visit([](const auto& x) { return RunValue(abs(x)); }, a.number);
}

RunValue operator-(const RunValue& a, const RunValue& b) {
    return std::visit([](const auto& x, const auto& y) { return RunValue(x - y); }, a.number, b.number);
}

RunValue operator*(const RunValue& a, const RunValue& b) {
    return std::visit([](const auto& x, const auto& y) { return RunValue(x * y); }, a.number, b.number);
}

RunValue operator/(const RunValue& a, const RunValue& b) {
    return std::visit([](const auto& x, const auto& y) { return RunValue(x / y); }, a.number, b.number);
}

std::partial_ordering operator<=>(const RunValue& a, const RunValue& b) {
    return std::visit([](const auto& x, const auto& y) { return x <=> y; }, a.number, b.number);
}

} // namespace rootlens
