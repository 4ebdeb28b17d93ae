#pragma once

#include "ui/model/document.h"
#include "ui/model/latest_job.h"

#include <QLockFile>
#include <QTimer>

namespace rootlens {

/// A copy of unsaved work that no running window is known to own.
struct AbandonedWork {
    QString copy;
    FileOrigin origin; ///< The lesson's own file, as it was when the work began.
    std::size_t pageIndex = 0;
    QString otherHost; ///< Set if it was left on another computer.

    void discard() const;
};

/// Keeps a copy of unsaved work while the window is open, and finds the copies that a crash left behind.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(const Document& watched, QString folderPath);
    ~Recovery() override;

    /// The newest first.
    [[nodiscard]] std::vector<AbandonedWork> abandonedWork() const;
    /// Writes the copy now, and says whether it is on disk.
    bool flush();

signals:
    void failed(const QString& cause);

private:
    const Document& document;
    QString folder;
    QString copy;
    QLockFile lock;
    QTimer delay;
    QTimer watch;
    LatestJob writing{[this](const QString& cause) { emit failed(cause); }};

    void keepUp();
};

} // namespace rootlens
