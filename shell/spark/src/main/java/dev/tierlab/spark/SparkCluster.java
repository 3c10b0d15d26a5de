package dev.tierlab.spark;

import dev.tierlab.api.BadInputException;
import dev.tierlab.runs.cluster.Batch;
import dev.tierlab.runs.cluster.BatchReport;
import dev.tierlab.runs.cluster.Cluster;
import dev.tierlab.runs.cluster.Shipment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Runs batches as the tasks of a Spark job. */
public final class SparkCluster implements Cluster {
    private String master = "";
    private @Nullable JavaSparkContext context;

    @Override
    public int connect(String url) {
        if (context == null) {
            master = url;
            SparkConf settings = new SparkConf().setMaster(master).setIfMissing("spark.app.name", "Tierlab");
            Map.of("spark.ui.enabled", "false", "spark.ui.showConsoleProgress", "false")
                    .forEach(settings::setIfMissing);
            settings.setIfMissing("spark.jars", String.join(",", JavaSparkContext.jarOfClass(SparkCluster.class)));
            context = start(settings);
        }
        return context.defaultParallelism();
    }

    @Override
    public Job submit(Shipment shipment, List<Batch> batches, Consumer<BatchReport> arrivals) {
        JavaSparkContext spark = Objects.requireNonNull(context);
        // Or the tasks of a job that was stopped would replay all their cells first.
        spark.setInterruptOnCancel(true);
        Broadcast<Shipment> shipped = spark.broadcast(shipment);
        List<Object> partitions =
                IntStream.range(0, batches.size()).mapToObj(i -> (Object) i).toList();
        AtomicInteger awaited = new AtomicInteger(batches.size());
        SimpleFutureAction<BoxedUnit> job = spark.sc()
                .submitJob(
                        spark.parallelize(batches, batches.size()).rdd(),
                        new BatchTask(shipped),
                        CollectionConverters.asScala(partitions).toList(),
                        (partition, report) -> {
                            awaited.decrementAndGet();
                            arrivals.accept(report);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
        return new Job() {
            @Override
            public void check() {
                if (job.isCompleted() && job.value().get().isFailure()) {
                    throw failure(job.value().get().failed().get());
                }
            }

            @Override
            public void close() {
                if (awaited.get() > 0) {
                    job.cancel();
                }
                shipped.unpersist();
            }
        };
    }

    @Override
    public void close() {
        if (context != null) {
            context.close();
        }
    }

    private JavaSparkContext start(SparkConf settings) {
        try {
            return new JavaSparkContext(settings);
        } catch (Exception e) {
            // Scala throws checked exceptions undeclared.
            if (e instanceof SparkException && String.valueOf(e.getMessage()).contains("URL")) {
                throw new BadInputException("--spark: " + e.getMessage(), e);
            }
            throw failure(e);
        }
    }

    private UncheckedIOException failure(Throwable cause) {
        String message = Objects.toString(cause.getMessage(), cause.toString());
        String reason = message.lines().findFirst().orElse("");
        return new UncheckedIOException("Spark at " + master + " failed: " + reason, new IOException(cause));
    }
}
