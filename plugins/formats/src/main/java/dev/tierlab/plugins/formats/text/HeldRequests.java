package dev.tierlab.plugins.formats.text;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.TraceSink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Requests that wait until more of the file has shown whether, or how, they count. */
public final class HeldRequests implements TraceSink {
    /** How many are held before a reader must decide. */
    public static final int LIMIT = 200_000;

    private final TraceSink names;
    private final List<Consumer<TraceSink>> requests = new ArrayList<>();

    /** Files get their handles from this sink. */
    public HeldRequests(TraceSink names) {
        this.names = names;
    }

    /** Refuses now, while the line is known, what a sink would refuse later. */
    public static void check(long offset, long size) {
        if (size > MAX_REQUEST_SIZE) {
            throw new BadInputException("a request of " + size + " bytes is over the limit of 4 GiB");
        }
        if (offset > Long.MAX_VALUE - size) {
            throw new BadInputException("the request ends beyond the largest offset, 2^63 - 1");
        }
    }

    public int count() {
        return requests.size();
    }

    public void sendTo(TraceSink sink) {
        requests.forEach(request -> request.accept(sink));
    }

    public void clear() {
        requests.clear();
    }

    @Override
    public int file(String name) {
        return names.file(name);
    }

    @Override
    public int addressSpace(String name) {
        return names.addressSpace(name);
    }

    @Override
    public void read(long timeUs, int file, long offset, long size) {
        check(offset, size);
        requests.add(sink -> sink.read(timeUs, file, offset, size));
    }

    @Override
    public void write(long timeUs, int file, long offset, long size) {
        check(offset, size);
        requests.add(sink -> sink.write(timeUs, file, offset, size));
    }

    @Override
    public void sync(long timeUs, int file) {
        requests.add(sink -> sink.sync(timeUs, file));
    }

    @Override
    public void delete(long timeUs, int file) {
        requests.add(sink -> sink.delete(timeUs, file));
    }

    @Override
    public void request(Operation op, long timeUs, int file, long offset, long size) {
        if (op.basic(size) == Operation.READ || op.basic(size) == Operation.WRITE) {
            check(offset, size);
        }
        requests.add(sink -> sink.request(op, timeUs, file, offset, size));
    }

    @Override
    public void unseen(String way, String fileName) {
        requests.add(sink -> sink.unseen(way, fileName));
    }
}
