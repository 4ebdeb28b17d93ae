#include "core/compat/step_writer.h"

#include "core/text/numbers.h"
#include "core/text/translate.h"

namespace rootlens {

std::string Narrator::valueLine(const std::string& name, double y) {
    return filled("f(%1)=%2", name, tex(y));
}

} // namespace rootlens
