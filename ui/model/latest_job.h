#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <stop_token>

namespace rootlens {

/// Works off the interface thread, one job at a time. A newer job cancels the one before it.
class LatestJob : public QObject {
public:
    explicit LatestJob(QThread::Priority priority = QThread::InheritPriority) {
        pool.setMaxThreadCount(1);
        pool.setThreadPriority(priority);
    }
    ~LatestJob() override {
        cancel();
        pool.waitForDone();
    }

    /// `work` takes a stop token. `deliver` gets its result on the interface thread, unless it is stale.
    template <typename Work, typename Deliver>
    void start(Work work, Deliver deliver) {
        cancel();
        pending = true;
        pool.start([this, work, deliver, token = stop.get_token()] {
            auto finish = [this, deliver, token, result = work(token)]() mutable {
                if (token.stop_requested())
                    return;
                pending = false;
                deliver(std::move(result));
            };
            QMetaObject::invokeMethod(this, std::move(finish), Qt::QueuedConnection);
        });
    }

    void cancel() {
        pool.clear();
        stop.request_stop();
        stop = {};
        pending = false;
    }
    void wait() { pool.waitForDone(); }
    [[nodiscard]] bool isPending() const { return pending; }

private:
    QThreadPool pool;
    std::stop_source stop;
    bool pending = false;
};

} // namespace rootlens
