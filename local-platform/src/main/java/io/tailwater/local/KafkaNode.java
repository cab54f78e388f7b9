package io.tailwater.local;

import kafka.Kafka;
import kafka.tools.StorageTool;

/** The main class of the broker's process: formats the log folder if it is new, then runs Kafka. */
final class KafkaNode {
    private KafkaNode() {}

    /** Takes the settings file and the cluster's id. */
    public static void main(String[] arguments) {
        String[] format = {"format", "--ignore-formatted", "--config", arguments[0], "--cluster-id", arguments[1]};
        int status = StorageTool.execute(format, System.out);
        if (status != 0) {
            System.exit(status);
        }
        Kafka.main(new String[] {arguments[0]});
    }
}
