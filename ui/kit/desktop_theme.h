#pragma once

#include <QObject>

#include <optional>

#ifdef QT_DBUS_LIB
#include <QDBusVariant>
#endif

namespace rootlens {

/// Detects whether the desktop prefers a dark theme. Qt 6.4 learns this only through a platform theme
/// plug-in, which is seldom installed.
class DesktopTheme : public QObject {
    Q_OBJECT

public:
    /// Starts the query. If the answer arrives asynchronously, changed() is emitted.
    DesktopTheme();
    [[nodiscard]] std::optional<bool> prefersDark() const { return dark; }

signals:
    void changed();

private:
    std::optional<bool> dark;

#ifdef QT_DBUS_LIB
    void askPortal();

private slots:
    void takeSetting(const QString& group, const QString& key, const QDBusVariant& value);
#endif
};

} // namespace rootlens
