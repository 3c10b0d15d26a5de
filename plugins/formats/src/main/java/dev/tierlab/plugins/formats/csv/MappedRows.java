package dev.tierlab.plugins.formats.csv;

import dev.tierlab.api.trace.Fields;
import dev.tierlab.api.trace.Symbols;
import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.text.FileColumn;
import dev.tierlab.plugins.formats.text.RowReader;
import dev.tierlab.plugins.formats.text.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns rows into requests by a mapping, with no allocation for a row whose op and file have been met. */
final class MappedRows implements RowReader {
    private final Mapping mapping;
    private final TraceInput input;
    private final TraceSink sink;
    private final FileColumn files;
    private final FileColumn addressSpaces;
    private final Symbols ids;
    private final Symbols opWords;
    private final List<Op> ops = new ArrayList<>();

    MappedRows(Mapping mapping, TraceInput input, TraceSink sink) {
        this.mapping = mapping;
        this.input = input;
        this.sink = sink;
        files = new FileColumn(sink::file, "file", mapping.file);
        addressSpaces = new FileColumn(sink::addressSpace, "file", mapping.file);
        ids = new Symbols(mapping.id);
        opWords = new Symbols(mapping.op);
    }

    @Override
    public void read(Fields row) {
        Op op = op(row);
        long timeUs = mapping.time == Mapping.ABSENT || row.isEmpty(mapping.time)
                ? TraceSink.NO_TIME
                : row.scaled(mapping.time, "time", mapping.timeShift);
        switch (op) {
            case READ, WRITE -> sink.access(op == Op.WRITE, timeUs, files.of(row), offset(row), size(row));
            case LOAD, STORE -> sink.access(op == Op.STORE, timeUs, addressSpaces.of(row), offset(row), size(row));
            case SYNC -> sink.sync(timeUs, files.isEmpty(row) ? TraceSink.ALL_FILES : files.of(row));
            case DELETE -> delete(timeUs, row);
            case DATASYNC -> {
                if (files.isEmpty(row)) {
                    sink.sync(timeUs, TraceSink.ALL_FILES);
                } else {
                    sink.request(op.operation(), timeUs, files.of(row), 0, 0);
                }
            }
            case CREATE -> sink.request(op.operation(), timeUs, namedFile(row), 0, 0);
            case SIZE, TRUNCATE -> sink.request(op.operation(), timeUs, namedFile(row), 0, length(row));
            case PUNCH, WRITEOUT, MSYNC, DIRECT_READ, DIRECT_WRITE ->
                sink.request(op.operation(), timeUs, files.of(row), offset(row), size(row));
            case UNSEEN ->
                sink.unseen(
                        row.text(mapping.op)
                                .substring(NativeCsvWriter.UNSEEN.length())
                                .toLowerCase(Locale.ROOT),
                        files.isEmpty(row) ? "" : files.name(row));
            case SKIP -> input.skip("trims and other ops that are left out");
        }
    }

    private Op op(Fields row) {
        if (mapping.op == Mapping.ABSENT) {
            return Op.READ;
        }
        int word = opWords.of(row);
        if (word == ops.size()) {
            ops.add(Op.of(row.text(mapping.op), mapping)
                    .orElseThrow(() -> row.bad(
                            mapping.op,
                            "op",
                            "is not read, write, sync or delete; "
                                    + "say what it is with --trace-option read=OP, write=OP or skip=OP")));
        }
        return ops.get(word);
    }

    private void delete(long timeUs, Fields row) {
        if (mapping.id != Mapping.ABSENT || mapping.file.length == 0) {
            input.skip("deletes that name no file");
        } else {
            sink.delete(timeUs, files.of(row));
        }
    }

    private int namedFile(Fields row) {
        if (mapping.id != Mapping.ABSENT || mapping.file.length == 0) {
            throw row.bad(mapping.op, "op", "needs a column of files; leave it out with --trace-option skip=OP");
        }
        return files.of(row);
    }

    /** Some tools put a file's new length where the offset goes. */
    private long length(Fields row) {
        if (mapping.size == Mapping.ABSENT || (!row.isEmpty(mapping.offset) && offset(row) != 0)) {
            throw row.bad(mapping.op, "op", "needs the file's length as its size, and an offset of 0");
        }
        return size(row);
    }

    private long offset(Fields row) {
        if (mapping.id == Mapping.ABSENT) {
            return row.startsWith(mapping.offset, "0x")
                    ? hexOffset(row)
                    : row.whole(mapping.offset, "offset", mapping.unit);
        }
        if (row.isEmpty(mapping.id)) {
            throw row.bad(mapping.id, "id", "is missing");
        }
        return ids.of(row) * mapping.unit;
    }

    private long hexOffset(Fields row) {
        long count = row.hex(mapping.offset, "offset");
        if (count < 0 || count > Long.MAX_VALUE / mapping.unit) {
            throw row.bad(mapping.offset, "offset", "is too large");
        }
        return count * mapping.unit;
    }

    private long size(Fields row) {
        if (mapping.size == Mapping.ABSENT) {
            return mapping.unit;
        }
        long size = row.whole(mapping.size, "size", mapping.sizeUnit);
        if (mapping.sizeUnitAssumed && size % Math.min(mapping.unit, Units.SECTOR_BYTES) != 0) {
            throw mapping.ask(
                    "a size of " + size + " in " + mapping.quoted(mapping.size)
                            + " could count bytes, sectors or pages",
                    Options.SIZE_UNIT,
                    "512");
        }
        return size;
    }
}
