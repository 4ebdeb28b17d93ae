#include "ui/model/latest_job.h"

#include "core/formulas/exact/thread_caches.h"
#include "core/numerics/cancellation.h"

#include <QCoreApplication>

#include <utility>

namespace rootlens {

LatestJob::~LatestJob() {
    if (!worker.joinable())
        return;
    cancel();
    {
        const std::scoped_lock lock(mutex);
        isQuitting = true;
    }
    changed.notify_all();
    worker.join();
}

void LatestJob::cancel() {
    const std::scoped_lock lock(mutex);
    stop.request_stop();
    stop = {};
    queuedJob = nullptr;
    completion = nullptr;
    pending = false;
}

void LatestJob::enqueue(Job job) {
    cancel();
    pending = true;
    {
        const std::scoped_lock lock(mutex);
        queuedJob = std::move(job);
    }
    changed.notify_all();
    if (!worker.joinable())
        worker = std::thread(&LatestJob::runWorker, this);
}

void LatestJob::runWorker() {
    const ThreadCaches caches;
    if (priority != QThread::InheritPriority)
        QThread::currentThread()->setPriority(priority);
    std::unique_lock lock(mutex);
    for (;;) {
        changed.wait(lock, [this] { return isQuitting || queuedJob; });
        if (isQuitting)
            return;
        const Job job = std::exchange(queuedJob, nullptr);
        const std::stop_token token = stop.get_token();
        isWorking = true;
        lock.unlock();
        Completion result;
        try {
            const CancellationScope scope(token);
            result = job(token);
        } catch (...) {
            result = [this, cause = currentFailure()] { fail(cause); };
        }
        lock.lock();
        isWorking = false;
        if (!token.stop_requested()) {
            completion = std::move(result);
            QCoreApplication::postEvent(this, new QEvent(QEvent::User));
        }
        changed.notify_all();
    }
}

void LatestJob::wait() {
    std::unique_lock lock(mutex);
    changed.wait(lock, [this] { return isIdle(); });
}

void LatestJob::waitBriefly(int milliseconds) {
    {
        std::unique_lock lock(mutex);
        changed.wait_for(lock, std::chrono::milliseconds(milliseconds), [this] { return isIdle(); });
    }
    customEvent(nullptr);
}

void LatestJob::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(mutex);
    const Completion end = std::exchange(completion, nullptr);
    lock.unlock();
    if (end) {
        pending = false;
        end();
    }
}

} // namespace rootlens
