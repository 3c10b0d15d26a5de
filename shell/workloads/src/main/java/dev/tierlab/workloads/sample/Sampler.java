package dev.tierlab.workloads.sample;

import static dev.tierlab.workloads.sample.Sample.GROUPS;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.engine.trace.Extent;
import dev.tierlab.engine.trace.FileOperation;
import dev.tierlab.engine.trace.FileSizes;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.TraceBuilder;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Takes a {@link Sample} of the requests that it is sent. A page is kept if a hash of the seed, its file's name and its
 * number is low enough, and the hash's last bits choose its group.
 */
final class Sampler implements TraceSink, AutoCloseable {
    private static final int WHOLE = GROUPS;
    private static final long NEVER = Long.MAX_VALUE;

    private final SampledSource recipe;
    private final int pageShift;
    private final int pagesTogether;
    private final long keptBelow;
    private final Census census = new Census();

    /** One for each group, and one for the whole sample. All open the same files, and so give the same handles. */
    private final TraceBuilder[] builders = new TraceBuilder[GROUPS + 1];

    private final long[] sent = new long[builders.length];
    private long[] sentInWarmUp = {};
    private Census.File[] files = new Census.File[16];

    /** Its empty reads keep the times at which the full trace starts, ends its warm-up and is flushed. */
    private final int marks;

    private long requests;
    private long syncs;
    private boolean timed;
    private long warmUpEndUs;
    private long flushDueUs = NEVER;

    /** The next request and time at which there is more to do than to count. */
    private long turnRequest;

    private long turnUs = NEVER;

    Sampler(SampledSource recipe, Geometry geometry) {
        this.recipe = recipe;
        pageShift = Integer.numberOfTrailingZeros(geometry.pageSize());
        pagesTogether = recipe.wholeBlocks() ? geometry.pagesPerBlock() : 1;
        keptBelow = (long) (recipe.rate() * 0x1p53);
        Arrays.setAll(builders, i -> TraceBuilder.oneOf(i == WHOLE ? 2 : 2 * GROUPS, geometry));
        marks = file("");
    }

    @Override
    public int file(String name) {
        return open(name, false);
    }

    @Override
    public int addressSpace(String name) {
        return open(name, true);
    }

    @Override
    public void read(long timeUs, int file, long offset, long size) {
        access(false, timeUs, file, offset, size);
    }

    @Override
    public void write(long timeUs, int file, long offset, long size) {
        access(true, timeUs, file, offset, size);
    }

    @Override
    public void access(boolean write, long timeUs, int file, long offset, long size) {
        transfer(write, false, timeUs, file, offset, size);
    }

    @Override
    public void sync(long timeUs, int file) {
        request(Operation.SYNC, timeUs, file, 0, 0);
    }

    @Override
    public void delete(long timeUs, int file) {
        request(Operation.DELETE, timeUs, file, 0, 0);
    }

    @Override
    public void request(Operation op, long timeUs, int file, long offset, long size) {
        Operation basic = op.basic(size);
        if (basic == Operation.READ || basic == Operation.WRITE) {
            if (op != basic && (file == ALL_FILES || files[file].isAddressSpace)) {
                refuse(op, timeUs, file, offset, size);
            }
            transfer(basic == Operation.WRITE, op != basic, timeUs, file, offset, size);
            return;
        }
        begin(timeUs);
        sendToAll(op, timeUs, file, offset, size);
        syncs += basic == Operation.SYNC ? 1 : 0;
        if (basic == Operation.SYNC && file == ALL_FILES) {
            census.syncAll(Tally.SYNCED);
        } else if (basic == Operation.SYNC || basic == Operation.WRITEOUT) {
            census.sync(files[file], Tally.SYNCED);
        } else if (basic == Operation.DELETE || basic == Operation.CREATE) {
            census.delete(files[file]);
        } else {
            Extent gone = new FileOperation(op, file, offset, size, FileSizes.UNKNOWN).discarded(1 << pageShift);
            census.cut(files[file], gone.from(), gone.to());
        }
    }

    @Override
    public void unseen(String way, String fileName) {
        builders[WHOLE].unseen(way, fileName);
    }

    Sample finish() {
        if (requests == 0) {
            throw new BadInputException(recipe.fullName() + ": the trace has no requests");
        }
        if (recipe.start().timeUs() > 0 && !timed) {
            throw new BadInputException("a warm-up by time needs a trace with times, and this one has none");
        }
        if (isWarmingUp()) {
            throw new BadInputException("the warm-up takes all " + requests + " requests of the trace");
        }
        return new Sample(
                part(WHOLE, recipe.rate(), census.tallies(0, GROUPS)),
                IntStream.range(0, GROUPS)
                        .mapToObj(group -> part(group, recipe.rate() / GROUPS, census.tallies(group, group + 1)))
                        .toList(),
                census.tallies(0, Census.LEFT_OUT + 1),
                requests,
                syncs);
    }

    @Override
    public void close() {
        Arrays.stream(builders).forEach(TraceBuilder::close);
    }

    private Sample.Part part(int builder, double rate, Map<Tally, Long> tallies) {
        return new Sample.Part(builders[builder].build(), rate, sentInWarmUp[builder], tallies);
    }

    private int open(String name, boolean isAddressSpace) {
        int handle = 0;
        for (TraceBuilder builder : builders) {
            handle = isAddressSpace ? builder.addressSpace(name) : builder.file(name);
        }
        if (handle == files.length) {
            files = Arrays.copyOf(files, 2 * handle);
        }
        if (files[handle] == null) {
            long salt = HashCommon.murmurHash3(HashCommon.murmurHash3(recipe.seed()) + name.hashCode());
            files[handle] = new Census.File(salt, isAddressSpace);
        }
        return handle;
    }

    private void transfer(boolean write, boolean direct, long timeUs, int handle, long offset, long size) {
        begin(timeUs);
        long end = offset + size;
        if ((offset | size | end) < 0 || size > MAX_REQUEST_SIZE) {
            refuse(Operation.READ, timeUs, handle, offset, size);
        }
        Census.File file = files[handle];
        long last = size == 0 ? -1 : (end - 1) >> pageShift;
        for (long page = offset >> pageShift; page <= last; page++) {
            long hash = HashCommon.murmurHash3(file.salt + (pagesTogether == 1 ? page : page / pagesTogether));
            int group = hash >>> 11 < keptBelow ? (int) hash & (GROUPS - 1) : Census.LEFT_OUT;
            if (direct) {
                census.directAccess(write, file, page, group);
            } else {
                census.access(
                        write, write && offset <= page << pageShift && end >> pageShift > page, file, page, group);
            }
            if (group != Census.LEFT_OUT) {
                long from = Math.max(offset, page << pageShift);
                long to = page == last ? end : (page + 1) << pageShift;
                keep(group, operation(write, direct), timeUs, handle, from, to - from);
            }
        }
    }

    private static Operation operation(boolean write, boolean direct) {
        if (direct) {
            return write ? Operation.DIRECT_WRITE : Operation.DIRECT_READ;
        }
        return write ? Operation.WRITE : Operation.READ;
    }

    private void begin(long timeUs) {
        if (requests == turnRequest || timeUs >= turnUs || timed == (timeUs == NO_TIME)) {
            turn(timeUs);
        }
        requests++;
    }

    /** As in a replay, the warm-up ends before a flush that is due at the same request. */
    private void turn(long timeUs) {
        long periodUs = recipe.flushPeriodUs();
        SampledSource.Start start = recipe.start();
        if (requests == 0) {
            timed = timeUs != NO_TIME;
            warmUpEndUs = later(timeUs, start.timeUs());
            flushDueUs = timed && periodUs > 0 ? later(timeUs, periodUs) : NEVER;
        }
        if (isWarmingUp() && (start.timeUs() > 0 ? timeUs >= warmUpEndUs : requests == start.requests())) {
            sentInWarmUp = sent.clone();
            syncs = 0;
            census.reset();
        }
        // A builder also refuses this if it has a time and the first had none, or the other way round.
        sendToAll(Operation.READ, timeUs, marks, 0, 0);
        if (timeUs >= flushDueUs) {
            census.syncAll(Tally.FLUSHED);
            flushDueUs = later(timeUs, periodUs - (timeUs - flushDueUs) % periodUs);
        }
        turnRequest = start.requests();
        turnUs = isWarmingUp() && start.timeUs() > 0 ? Math.min(warmUpEndUs, flushDueUs) : flushDueUs;
    }

    private boolean isWarmingUp() {
        return sentInWarmUp.length == 0;
    }

    private static long later(long timeUs, long waitUs) {
        return timeUs > NEVER - waitUs ? NEVER : timeUs + waitUs;
    }

    private void keep(int group, Operation op, long timeUs, int file, long offset, long size) {
        send(group, op, timeUs, file, offset, size);
        send(WHOLE, op, timeUs, file, offset, size);
    }

    private void sendToAll(Operation op, long timeUs, int file, long offset, long size) {
        for (int builder = 0; builder < builders.length; builder++) {
            send(builder, op, timeUs, file, offset, size);
        }
    }

    private void send(int builder, Operation op, long timeUs, int file, long offset, long size) {
        builders[builder].request(op, timeUs, file, offset, size);
        sent[builder]++;
    }

    /** A bad request is bad whether it is sampled or not. The builder says why. */
    private void refuse(Operation op, long timeUs, int file, long offset, long size) {
        builders[WHOLE].request(op, timeUs, file, offset, size);
        throw new IllegalStateException("the builder took a bad request");
    }
}
