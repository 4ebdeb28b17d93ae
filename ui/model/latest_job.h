#pragma once

#include "ui/model/failure.h"

#include <QThread>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <stop_token>
#include <thread>

namespace rootlens {

/// Runs jobs on a worker thread, one at a time. Starting a job cancels the previous one.
class LatestJob : public QObject {
public:
    /// A callback that receives, on the GUI thread, the message of an exception that ended a job.
    using Failure = std::function<void(const QString& cause)>;

    explicit LatestJob(Failure onFailure, QThread::Priority wanted = QThread::InheritPriority)
        : fail(std::move(onFailure)), priority(wanted) {}
    ~LatestJob() override;

    /// Runs `work` with a stop token. Unless cancelled, it passes its result to `deliver` on the GUI thread.
    template <typename Work, typename Deliver>
    void start(Work work, Deliver deliver) {
        enqueue([work = std::move(work), deliver](const std::stop_token& token) -> Completion {
            return [deliver, result = work(token)]() mutable { deliver(std::move(result)); };
        });
    }
    void cancel();
    void wait();
    /// Delivers the result at once if the job ends within this time, so that it is never shown as pending.
    void waitBriefly(int milliseconds);
    [[nodiscard]] bool isPending() const { return pending; }

protected:
    void customEvent(QEvent* event) override;

private:
    using Completion = std::function<void()>;
    using Job = std::function<Completion(const std::stop_token&)>;

    Failure fail;
    QThread::Priority priority;
    std::thread worker;
    bool pending = false;

    // Guards all state that the two threads share. ThreadSanitizer understands std::mutex, but not QMutex.
    std::mutex mutex;
    std::condition_variable changed;
    std::stop_source stop;
    Job queuedJob;
    Completion completion;
    bool isWorking = false;
    bool isQuitting = false;

    void enqueue(Job job);
    void runWorker();
    [[nodiscard]] bool isIdle() const { return !isWorking && !queuedJob; }
};

} // namespace rootlens
