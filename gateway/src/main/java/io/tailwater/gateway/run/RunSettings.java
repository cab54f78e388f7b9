package io.tailwater.gateway.run;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How runs are shared out. Neither setting changes a result. */
@ConfigMapping(prefix = "tailwater.runs")
public interface RunSettings {
    /** The multiply-adds in one chunk. The default is one to three seconds on one core; smaller ones cost more in messages. */
    @WithDefault("20000000000")
    long chunkOperations();

    /** The most chunks of one run that are on Kafka at a time, however large its agency's share is. */
    @WithDefault("64")
    int window();
}
