#pragma once

#include "core/presentation/words/verdict_words.h"

#include <QTest>

#include <cmath>
#include <optional>
#include <string>

// Checks that print their values when they fail, for the cases that Qt Test does not cover.

namespace QTest {

template <>
inline char* toString(const std::string& text) {
    return toString(QString::fromStdString(text));
}

template <>
inline char* toString(const std::optional<double>& result) {
    return result ? toString(QString::number(*result, 'g', 17)) : toString("no value");
}

template <>
inline char* toString(const std::optional<int>& result) {
    return result ? toString(*result) : toString("no value");
}

template <>
inline char* toString(const rootlens::Verdict& verdict) {
    return toString(std::string(verdictId(verdict)));
}

} // namespace QTest

namespace rootlens::testing {

/// Why a value is not within the tolerance of the expected value. It is empty if the value is near enough.
inline std::string distanceFault(std::optional<double> value, double expected, double tolerance) {
    if (value && std::abs(*value - expected) <= tolerance)
        return {};
    const QString got = value ? QString::number(*value, 'g', 17) : "no value";
    return QString("got %1, expected %2 ± %3")
        .arg(got)
        .arg(expected, 0, 'g', 17)
        .arg(tolerance)
        .toStdString();
}

inline std::string relativeFault(std::optional<double> value, double expected, double tolerance) {
    return distanceFault(value, expected, tolerance * std::abs(expected));
}

inline QString asText(const QString& text) {
    return text;
}

inline QString asText(const QByteArray& bytes) {
    return QString::fromUtf8(bytes);
}

inline QString asText(const std::string& text) {
    return QString::fromStdString(text);
}

/// Why a text does not contain a part, or does when it should not. It is empty if the text is as wanted.
inline std::string textFault(const QString& text, const QString& part, bool isWanted) {
    if (text.contains(part) == isWanted)
        return {};
    return QString(isWanted ? "“%1” is missing from: %2" : "“%1” is in: %2").arg(part, text).toStdString();
}

} // namespace rootlens::testing

/// QVERIFY2 with a std::string.
#define VERIFY_THAT(condition, message) QVERIFY2(condition, std::string(message).c_str())

#define VERIFY_NO_FAULT(expression)                                                                          \
    do {                                                                                                     \
        const std::string faultFound = expression;                                                           \
        QVERIFY2(faultFound.empty(), faultFound.c_str());                                                    \
    } while (false)

/// Compares to an absolute tolerance. The value may be a std::optional.
#define COMPARE_NEAR(value, expected, tolerance) VERIFY_NO_FAULT(distanceFault(value, expected, tolerance))
/// Compares to a tolerance that is relative to the expected value.
#define COMPARE_RELATIVE(value, expected, tolerance)                                                         \
    VERIFY_NO_FAULT(relativeFault(value, expected, tolerance))
#define VERIFY_CONTAINS(text, part) VERIFY_NO_FAULT(textFault(asText(text), part, true))
#define VERIFY_LACKS(text, part) VERIFY_NO_FAULT(textFault(asText(text), part, false))
