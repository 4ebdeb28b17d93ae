#pragma once

#include "ui/model/document.h"
#include "ui/model/latest_job.h"

#include <QLockFile>
#include <QTimer>

namespace rootlens {

/// Keeps a copy of unsaved work while the window is open, and finds the copies that a crash left behind.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(const Document& watched, QString folderPath);
    ~Recovery() override;

    /// The newest copy that no running window owns.
    [[nodiscard]] std::optional<QString> abandonedCopy() const;
    /// Writes the copy now, and returns when it is on disk.
    void flush();

private:
    const Document& document;
    QString folder;
    QString copy;
    QLockFile lock;
    QTimer delay;
    LatestJob writing;

    void keepUp();
};

} // namespace rootlens
