package org.jet86.jit;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Runs one job at a time in the background. The thread starts with the first job. */
final class CompilerThread implements Runnable, AutoCloseable {
    private final Thread thread = new Thread(this, "jet86-jit");
    private volatile @Nullable Runnable next;
    private volatile @Nullable Runnable chore;
    private volatile boolean closed;
    private boolean started;

    /** The job before must have finished. */
    void submit(Runnable job) {
        next = job;
        if (!started) {
            started = true;
            thread.setDaemon(true);
            thread.start();
        }
        LockSupport.unpark(thread);
    }

    /** Offers work for when there is no job. It may be dropped, and a later offer takes its place. */
    void offer(Runnable work) {
        chore = work;
        LockSupport.unpark(thread);
    }

    @Override
    public void run() {
        while (!closed) {
            Runnable job = next;
            Runnable work = chore;
            if (job != null) {
                next = null;
                job.run();
            } else if (work != null) {
                chore = null;
                work.run();
            } else {
                LockSupport.park(this);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
    }
}
