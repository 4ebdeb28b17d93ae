#include "core/solving/explanations/rounded_sums.h"

#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>
#include <set>

namespace rootlens {
namespace {

constexpr std::size_t maxSums = 40;

std::string withoutIdleZeros(const std::string& number) {
    const std::size_t end = std::min(number.find('e'), number.size());
    std::string digits = number.substr(0, end);
    if (digits.find('.') != std::string::npos)
        digits.erase(digits.find_last_not_of('0') + 1);
    return (digits.ends_with('.') ? digits.substr(0, digits.size() - 1) : digits) + number.substr(end);
}

std::string operandTex(const BigFloat& value, const Precision& precision, bool standsFirst) {
    const std::string text = texNumber(withoutIdleZeros(value.text(precision.digits + 3)));
    return (value < 0 && !standsFirst) || text.find("times") != std::string::npos ? "(" + text + ")" : text;
}

std::string sumTex(const Operation& sum, const Precision& precision) {
    const bool isInfix = sum.name.size() == 1;
    std::vector<std::string> operands;
    for (const BigFloat& operand : sum.operands)
        operands.push_back(operandTex(operand, precision, !isInfix || operands.empty()));
    const std::string posed = isInfix ? join(operands, sum.name == "*" ? "\\cdot " : sum.name)
                                      : filled("\\operatorname{%1}(%2)", sum.name, join(operands, ","));
    const std::string whole = withoutIdleZeros(sum.exact.text(2 * precision.digits + 4));
    const std::string result = withoutIdleZeros(sum.result.text(precision.digits));
    if (whole == withoutIdleZeros(sum.result.text(2 * precision.digits + 4)))
        return posed + "=" + texNumber(result);
    // Two more digits are enough to see which way it goes.
    const std::size_t end = std::min(whole.find('e'), whole.size());
    std::size_t cut = whole.find_first_of("123456789");
    const std::size_t point = std::min(whole.find('.'), end); // No digit before the point can be left out.
    for (int left = precision.digits + 2; cut < end && (left > 0 || cut <= point); ++cut)
        left -= whole[cut] == '.' ? 0 : 1;
    const std::string shown =
        texNumber(whole.substr(0, cut) + (cut < end ? "\\ldots " : "") + whole.substr(end));
    return filled("%1=%2\\to %3", posed, shown, texNumber(sum.result.text(precision.digits)));
}

} // namespace

std::string preciseTex(const BigFloat& value, const Precision& precision) {
    const std::string text =
        precision.digits > 20 ? value.foldableText(precision.digits) : value.text(precision.digits);
    const std::size_t end = std::min(text.find('e'), text.size());
    if (end <= 26 || withoutIdleZeros(text).size() <= 20)
        return texNumber(precision.isShort() ? text : withoutIdleZeros(text));
    return texNumber(text.substr(0, 14) + "\\ldots " + text.substr(end - 5));
}

std::vector<std::string> sumsBehind(const BigFloat& result, const std::vector<Operation>& tape,
                                    const Precision& precision) {
    std::vector<BigFloat> needed{result};
    std::vector<std::string> sums;
    // NOLINTNEXTLINE(modernize-loop-convert): clang 14 cannot compile libstdc++'s reverse view.
    for (auto sum = tape.rbegin(); sum != tape.rend(); ++sum) {
        if (std::erase_if(needed, [&](const BigFloat& each) { return each.isSameAs(sum->result); }) == 0)
            continue;
        needed.insert(needed.end(), sum->operands.begin(), sum->operands.end());
        if (!sum->name.empty())
            sums.push_back(sumTex(*sum, precision));
        if (sums.size() > maxSums)
            return {filled("\\text{%1}", tr("more than %1 sums, each rounded", maxSums))};
    }
    std::ranges::reverse(sums);
    std::set<std::string> seen; // The x² inside x³ is worked only once.
    std::erase_if(sums, [&](const std::string& sum) { return !seen.insert(sum).second; });
    return sums;
}

std::vector<std::string> sumsOfFormula(const Tree& formula, const BigFloat& x, const Precision& precision) {
    if (formula.nodes.size() > 10 * maxSums)
        return {};
    std::vector<Operation> tape;
    PrecisionScope scope(precision);
    BigFloatEvaluator f(formula);
    scope.tape = &tape;
    const BigFloat value = f(x);
    scope.tape = nullptr;
    return sumsBehind(value, tape, precision);
}

} // namespace rootlens
