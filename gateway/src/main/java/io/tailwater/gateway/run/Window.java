package io.tailwater.gateway.run;

import jakarta.enterprise.context.ApplicationScoped;

/**
 * How much work each agency may have on Kafka. All agencies together get a few chunks for each worker, in equal shares,
 * so that a newcomer waits for no more than those.
 */
@ApplicationScoped
class Window {
    private static final int CHUNKS_PER_WORKER = 4;

    private volatile int workers = 1;
    private volatile int busyAgencies = 1;

    void setWorkers(int count) {
        workers = Math.max(1, count);
    }

    void setBusyAgencies(int count) {
        busyAgencies = Math.max(1, count);
    }

    /** In whole chunks' worth of work. It is above zero, so every agency always has a chunk out. */
    double share() {
        return (double) CHUNKS_PER_WORKER * workers / busyAgencies;
    }
}
