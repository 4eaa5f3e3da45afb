package org.pauliscope.ui.model;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.task.Progress;

/** One job at a time, in the background. Nothing from a job that was replaced or cancelled is ever delivered. */
public final class Lane {
    public enum Kind {
        /** Short work that the user neither sees nor stops. */
        QUIET,
        /** Work that the window needs, and takes up again on request after a stop. */
        NEEDED,
        /** Work that the user asked for, and that simply ends when stopped. */
        ASKED
    }

    private static final long REPORT_EVERY_NANOS = 100_000_000;

    /** A running job's line to the interface thread. */
    public final class Job implements Progress {
        private volatile boolean cancelled;
        private volatile long lastReport = System.nanoTime();

        @Override
        public void report(String what, double done) {
            if (cancelled) {
                throw new CancellationException();
            }
            if (kind != Kind.QUIET && System.nanoTime() - lastReport > REPORT_EVERY_NANOS) {
                lastReport = System.nanoTime();
                publish(() -> {
                    activity = what;
                    fraction = done;
                    jobs.refresh(Lane.this);
                });
            }
        }

        /** Runs on the interface thread, unless the job has been cancelled by then. */
        public void publish(Runnable update) {
            jobs.foreground.execute(() -> {
                if (!cancelled) {
                    update.run();
                }
            });
        }

        /** Waits, so that a person can follow what was just published. */
        public void pause(long millis) {
            try {
                Thread.sleep(Math.max(0, millis));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    public final BooleanProperty busy = new SimpleBooleanProperty();

    final Kind kind;
    String activity = "";
    double fraction = -1;

    private final Jobs jobs;
    private @Nullable Job running;
    private @Nullable Runnable again;
    private @Nullable Runnable queued;

    Lane(Jobs jobs, Kind kind) {
        this.jobs = jobs;
        this.kind = kind;
    }

    /** Cancels what is running and starts this. */
    public <T> void run(String what, Function<Job, T> work, Consumer<T> done) {
        run(what, work, done, jobs.onFailure);
    }

    public <T> void run(String what, Function<Job, T> work, Consumer<T> done, Consumer<Throwable> failed) {
        abandon();
        Job job = new Job();
        running = job;
        again = () -> run(what, work, done, failed);
        activity = what;
        fraction = -1;
        busy.set(true);
        jobs.refresh(this);
        jobs.background.execute(() -> {
            try {
                T result = work.apply(job);
                job.publish(() -> finish(() -> done.accept(result)));
            } catch (Throwable e) {
                // Whatever it was, the lane must not stay busy.
                job.publish(() -> finish(() -> failed.accept(e)));
            }
        });
    }

    /** Lets what is running finish and deliver first, so that a stream of requests still gives a stream of results. */
    public <T> void runNext(Function<Job, T> work, Consumer<T> done) {
        if (running == null) {
            run("", work, done);
        } else {
            queued = () -> run("", work, done);
        }
    }

    private void finish(Runnable delivery) {
        Runnable next = queued;
        running = null;
        again = null;
        queued = null;
        if (next != null) {
            next.run();
        }
        try {
            delivery.run();
        } finally {
            busy.set(running != null);
            jobs.refresh(this);
        }
    }

    public void cancel() {
        abandon();
        busy.set(false);
        jobs.refresh(this);
    }

    private void abandon() {
        if (running != null) {
            running.cancelled = true;
        }
        running = null;
        again = null;
        queued = null;
    }

    /** Ends the job for good, though other work of its kind could be resumed. */
    void forgoResuming() {
        again = null;
    }

    void interrupt() {
        if (kind != Kind.QUIET && running != null) {
            Runnable retry = kind == Kind.NEEDED ? again : null;
            abandon();
            again = retry;
            busy.set(false);
            jobs.refresh(this);
        }
    }

    boolean canResume() {
        return running == null && again != null;
    }

    void resume() {
        if (running == null && again != null) {
            again.run();
        }
    }
}
