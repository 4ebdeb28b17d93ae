#pragma once

#include "tests/support/compare.h"

#include <QFileInfo>
#include <QTest>

#include <functional>
#include <map>
#include <memory>

namespace rootlens::testing {

inline std::map<QString, std::function<std::unique_ptr<QObject>()>>& suites() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> known;
    return known;
}

/// Makes a test class known under its file's name.
template <typename Suite>
bool addSuite(const char* file) noexcept {
    suites()[QFileInfo(file).baseName()] = [] { return std::make_unique<Suite>(); };
    return true;
}

/// Runs the suite named by the first argument; the other arguments go to Qt Test.
inline int runSuite(QStringList arguments) {
    const auto found = suites().find(arguments.value(1));
    if (found == suites().end()) {
        for (const auto& suite : suites())
            qInfo("Name a suite: %s", qPrintable(suite.first));
        return 2;
    }
    arguments.removeAt(1);
    return QTest::qExec(found->second().get(), arguments);
}

/// A count that the environment may raise for a longer run.
inline int effort(const char* variable, int usual) {
    return qEnvironmentVariableIsSet(variable) ? qEnvironmentVariableIntValue(variable) : usual;
}

} // namespace rootlens::testing

#define ROOTLENS_SUITE(Suite) const bool added##Suite = rootlens::testing::addSuite<Suite>(__FILE__)
