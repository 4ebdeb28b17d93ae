#pragma once

#include "ui/model/document.h"
#include "ui/model/latest_job.h"

#include <QLockFile>
#include <QTimer>

namespace rootlens {

/// A recovery copy of unsaved work that no running window is known to own.
struct AbandonedWork {
    QString copy;
    FileOrigin origin; ///< The original lesson file, as it was when editing began.
    std::size_t pageIndex = 0;
    QString otherHost; ///< The name of the computer that left the copy, or empty if it was this one.

    void discard() const;
};

/// Keeps a copy of unsaved work while the window is open, and finds the copies that a crash left behind.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(const Document& watched, QString folderPath);
    ~Recovery() override;

    /// The recovery copies that other windows left behind, newest first.
    [[nodiscard]] std::vector<AbandonedWork> abandonedWork() const;
    /// Writes the recovery copy now, and returns whether it exists on disk.
    bool flush();

signals:
    void failed(const QString& cause);

private:
    const Document& document;
    QString folder;
    QString copy;
    QLockFile lock;
    QTimer saveTimer;
    QTimer existenceCheckTimer;
    LatestJob writing{[this](const QString& cause) { emit failed(cause); }};

    void updateCopy();
};

} // namespace rootlens
