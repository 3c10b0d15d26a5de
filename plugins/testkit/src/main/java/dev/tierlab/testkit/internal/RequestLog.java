package dev.tierlab.testkit.internal;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.TraceSink;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes down each request that a format reads, as in {@code write db 4096+512 at 7}. */
final class RequestLog implements TraceSink {
    /** A damaged count in a file can ask for any number. */
    private static final int MOST_REQUESTS = 1_000_000;

    final List<String> requests = new ArrayList<>();

    private final List<String> files = new ArrayList<>();
    private final Map<String, Integer> handles = new HashMap<>();

    @Override
    public int file(String name) {
        if (handles.putIfAbsent(name, files.size()) == null) {
            files.add(name);
        }
        return handles.getOrDefault(name, 0);
    }

    @Override
    public int addressSpace(String name) {
        return file(name);
    }

    @Override
    public void read(long timeUs, int file, long offset, long size) {
        add("read " + files.get(file) + " " + offset + "+" + size, timeUs);
    }

    @Override
    public void write(long timeUs, int file, long offset, long size) {
        add("write " + files.get(file) + " " + offset + "+" + size, timeUs);
    }

    @Override
    public void sync(long timeUs, int file) {
        add(file == ALL_FILES ? "sync" : "sync " + files.get(file), timeUs);
    }

    @Override
    public void delete(long timeUs, int file) {
        add("delete " + files.get(file), timeUs);
    }

    @Override
    public void request(Operation op, long timeUs, int file, long offset, long size) {
        switch (op) {
            case READ, WRITE, SYNC, DELETE -> TraceSink.super.request(op, timeUs, file, offset, size);
            default -> add(op + " " + files.get(file) + " " + offset + "+" + size, timeUs);
        }
    }

    private void add(String request, long timeUs) {
        if (requests.size() == MOST_REQUESTS) {
            throw new BadInputException("a sample may have " + MOST_REQUESTS + " requests at most");
        }
        requests.add(timeUs == NO_TIME ? request : request + " at " + timeUs);
    }
}
