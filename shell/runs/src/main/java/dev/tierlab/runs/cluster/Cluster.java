package dev.tierlab.runs.cluster;

import java.util.List;
import java.util.function.Consumer;

/** All that Tierlab needs of a cluster. The optional Spark module provides it as a service. */
public interface Cluster extends AutoCloseable {
    /** Batches that are being replayed. Closing it cancels any that are left. */
    interface Job extends AutoCloseable {
        /** Throws if the cluster has given up. */
        void check();

        @Override
        void close();
    }

    /** Whether the executors are threads of the driver. */
    static boolean isLocal(String master) {
        return master.matches("local(\\[.*)?");
    }

    /** Connects, unless it has already, and returns the number of cores. */
    int connect(String master);

    /** Has {@link Shipment#replay} called for each batch, and hands each report over as its task ends. */
    Job submit(Shipment shipment, List<Batch> batches, Consumer<BatchReport> arrivals);

    @Override
    void close();
}
