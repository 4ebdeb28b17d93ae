#include "ui/model/failure.h"

#include <QObject>

#include <new>

namespace rootlens {

QString currentFailure() {
    try {
        throw;
    } catch (const std::bad_alloc&) {
        return QObject::tr("There is not enough memory to complete this operation.");
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    } catch (...) { // muParser's exceptions do not derive from std::exception.
        return QObject::tr("An unknown error occurred.");
    }
}

} // namespace rootlens
