#include "ui/kit/desktop_theme.h"

#include "ui/model/preferences.h"

#include <QFileInfo>
#include <QTimer>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>
#endif

namespace rootlens {

#ifndef QT_DBUS_LIB

DesktopTheme::DesktopTheme() : dark(Preferences::windowsPrefersDark()) {}

#else

DesktopTheme::DesktopTheme() {
    if (qEnvironmentVariable("GTK_THEME").contains("dark", Qt::CaseInsensitive))
        dark = true;
    // Connect only if a session bus already exists, because connecting would otherwise launch one.
    if (qEnvironmentVariableIsSet("DBUS_SESSION_BUS_ADDRESS") ||
        QFileInfo::exists(qEnvironmentVariable("XDG_RUNTIME_DIR") + "/bus"))
        QTimer::singleShot(0, this, &DesktopTheme::askPortal);
}

void DesktopTheme::askPortal() {
    const QString service = "org.freedesktop.portal.Desktop";
    const QString path = "/org/freedesktop/portal/desktop";
    const QString settings = "org.freedesktop.portal.Settings";
    qRegisterMetaType<QDBusVariant>(); // SLOT() finds the argument types by name.
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.connect(service, path, settings, "SettingChanged", this,
                SLOT(takeSetting(QString, QString, QDBusVariant)));
    QDBusMessage question = QDBusMessage::createMethodCall(service, path, settings, "Read");
    question << "org.freedesktop.appearance"
             << "color-scheme";
    connect(new QDBusPendingCallWatcher(bus.asyncCall(question), this), &QDBusPendingCallWatcher::finished,
            this, [this](QDBusPendingCallWatcher* call) {
                if (const QDBusPendingReply<QDBusVariant> reply = *call; reply.isValid())
                    takeSetting("org.freedesktop.appearance", "color-scheme", reply.value());
            });
}

void DesktopTheme::takeSetting(const QString& group, const QString& key, const QDBusVariant& value) {
    if (group != "org.freedesktop.appearance" || key != "color-scheme")
        return;
    // The portal's Read method wraps the value in two variants.
    const QVariant scheme = value.variant().canConvert<QDBusVariant>()
                                ? value.variant().value<QDBusVariant>().variant()
                                : value.variant();
    dark = scheme.toUInt() == 0 ? std::nullopt : std::optional(scheme.toUInt() == 1);
    emit changed();
}

#endif

} // namespace rootlens
