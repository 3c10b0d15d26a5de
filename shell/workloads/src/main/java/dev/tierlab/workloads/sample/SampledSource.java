package dev.tierlab.workloads.sample;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Heap;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.base.Amount;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.engine.trace.Requests;
import dev.tierlab.workloads.FileSource;
import dev.tierlab.workloads.TraceLoader;
import dev.tierlab.workloads.TraceSource;
import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The recipe of a {@link Sample}. The input passes by, and is never loaded whole.
 *
 * @param wholeBlocks whether the pages of a flash block are taken or left together
 * @param flushPeriodUs 0 for no periodic flush
 */
public record SampledSource(
        TraceSource input, double rate, long seed, boolean wholeBlocks, long flushPeriodUs, Start start)
        implements TraceSource {
    /** The counting starts after so many requests, so much time or such a share of the requests; the others are 0. */
    public record Start(
            long requests, long timeUs, @Nullable Amount share) implements Serializable {
        public static final Start AT_ONCE = new Start(0, 0, null);
    }

    public Sample take(Geometry geometry, TraceLoader loader) {
        Amount share = start.share();
        if (share == null) {
            return loader.keep(this, geometry, Sample.class, () -> read(geometry, loader));
        }
        // Only a first pass tells how many requests there are.
        long requests = startingAt(Start.AT_ONCE).take(geometry, loader).requests();
        return startingAt(new Start(share.shareOf(requests), 0, null)).take(geometry, loader);
    }

    @Override
    public String name() {
        return input.name();
    }

    @Override
    public String fullName() {
        return input.fullName();
    }

    @Override
    public String stamp() {
        return input.stamp();
    }

    @Override
    public Stream<FileSource> files() {
        return input.files();
    }

    @Override
    public void sendTo(TraceSink sink, Geometry geometry, TraceLoader loader) {
        PagedTrace sampled = take(geometry, loader).whole().trace();
        Requests requests = sampled.requests();
        int[] handles = requests.openFilesIn(sink);
        while (requests.next()) {
            requests.sendTo(sink, handles, requests.timeUs());
        }
    }

    private SampledSource startingAt(Start other) {
        return new SampledSource(input, rate, seed, wholeBlocks, flushPeriodUs, other);
    }

    private Sample read(Geometry geometry, TraceLoader loader) {
        try (Sampler sampler = new Sampler(this, geometry)) {
            input.sendTo(sampler, geometry, loader);
            return sampler.finish();
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    fullName() + ": the sample has more distinct pages or files than " + Heap.limit(), e);
        }
    }
}
