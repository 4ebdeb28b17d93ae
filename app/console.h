#pragma once

#include <string>
#include <vector>

namespace rootlens {

// On Windows the program starts with no console, and its arguments are not UTF-8. Elsewhere these do little.

/// Connects the standard streams to the console that the program was started from, if any. Returns the
/// command-line arguments in UTF-8.
std::vector<std::string> attachToConsole(int argc, char** argv);
/// Detaches from the console, so that closing the console does not close the window.
void detachFromConsole();
/// Reports an error on standard error, or in a message box if standard error is not connected.
void reportFailure(const std::string& cause);
bool errorsGoToTerminal();

} // namespace rootlens
