package dev.tierlab.plugins.formats.procmon;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.Fields;
import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.posix.Inode;
import dev.tierlab.plugins.formats.posix.OpenFile;
import dev.tierlab.plugins.formats.text.Header;
import dev.tierlab.plugins.formats.text.RowReader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns the rows of one log into requests. */
final class Events implements RowReader {
    private static final int ABSENT = Integer.MAX_VALUE;
    private static final String PAGING = "paging requests";
    private static final long AT_END = -1;
    private static final Map<String, Kind> KINDS = new HashMap<>();

    /** A drive, a share or a volume. Pipes and mailslots pass for shares. */
    private static final Pattern STORED =
            Pattern.compile("(?i)[a-z]:|\\\\\\\\[^\\\\]+\\\\(?!(pipe|mailslot)(\\\\|$))|\\\\Device\\\\(Harddisk|Mup)");

    /** Each has its usual names, and those that Enable Advanced Output gives it. */
    private enum Kind {
        READ("ReadFile IRP_MJ_READ FASTIO_READ FASTIO_MDL_READ"),
        WRITE("WriteFile IRP_MJ_WRITE FASTIO_WRITE FASTIO_PREPARE_MDL_WRITE"),
        FLUSH("FlushBuffersFile IRP_MJ_FLUSH_BUFFERS"),
        OPEN("CreateFile IRP_MJ_CREATE"),
        CLOSE("CloseFile IRP_MJ_CLEANUP"),
        QUERY("QueryStandardInformationFile"),
        SET_END("SetEndOfFileInformationFile"),
        ALLOCATE("SetAllocationInformationFile"),
        DISPOSE("SetDispositionInformationFile SetDispositionInformationEx"),
        RENAME("SetRenameInformationFile SetRenameInformationEx SetRenameInformationExBypassAccessCheck"),
        /** The Detail starts with {@code Type:} and a usual name. */
        TYPED("IRP_MJ_SET_INFORMATION IRP_MJ_QUERY_INFORMATION FASTIO_QUERY_INFORMATION"),
        OTHER("");

        private final String names;

        Kind(String names) {
            this.names = names;
        }
    }

    static {
        for (Kind kind : Kind.values()) {
            for (String name : kind.names.split(" ", -1)) {
                KINDS.put(name.toLowerCase(Locale.ROOT), kind);
            }
        }
    }

    private final TraceInput input;
    private final TraceSink sink;
    private final Volumes volumes;
    private final Clock clock = new Clock();
    private final int operation;
    private final int path;
    private final int result;
    private final int details;
    private final int time;
    private final int process;
    private final int pid;
    private long timeUs = TraceSink.NO_TIME;

    Events(Header header, TraceInput input, TraceSink sink) {
        this.input = input;
        this.sink = sink;
        volumes = new Volumes(sink);
        operation = column(header, "operation");
        path = column(header, "path");
        result = column(header, "result");
        details = column(header, "detail");
        time = column(header, header.has("relativetime") ? "relativetime" : "timeofday");
        process = column(header, "processname");
        pid = column(header, "pid");
        if (result == ABSENT || details == ABSENT) {
            throw new BadInputException("the log lacks the column "
                    + (result == ABSENT ? "Result, which tells what failed" : "Detail, which has the offsets")
                    + "; add it under Options, Select Columns, and save again");
        }
        input.units((time == ABSENT ? "no times" : "times of day") + ", offsets and sizes in bytes");
    }

    @Override
    public void read(Fields row) {
        if (row.count() <= Math.max(operation, Math.max(path, result))) {
            throw new BadInputException("the line has only " + row.count() + " fields");
        }
        Kind kind = kindOf(row.text(operation));
        if (kind == Kind.TYPED && row.startsWith(details, "type: ")) {
            kind = kindOf(new Detail(row.text(details)).after("Type").split(",", 2)[0]);
        }
        if (kind == Kind.OTHER || kind == Kind.TYPED) {
            input.skip("other operations");
        } else if (!succeeded(row)) {
            input.skip("failed or unfinished calls");
        } else if (row.isEmpty(path)) {
            input.skip("calls with no path");
        } else if (!STORED.matcher(row.text(path)).lookingAt()) {
            input.skip("calls on no stored file");
        } else {
            timeUs = time == ABSENT ? TraceSink.NO_TIME : clock.of(row, time);
            apply(kind, volumes.path(row.text(path)), new Detail(row.text(details)), row);
        }
    }

    @Override
    public void finish() {
        volumes.finish(timeUs);
    }

    private void apply(Kind kind, String filePath, Detail detail, Fields row) {
        Inode file = volumes.at(timeUs, filePath);
        switch (kind) {
            case READ, WRITE -> {
                // Paging I/O is the cache's own traffic, which the simulation makes for itself.
                boolean paging = detail.has("Paging I/O");
                volumes.noteTransfer(filePath, paging);
                if (paging) {
                    input.skip(PAGING);
                } else {
                    transfer(kind == Kind.WRITE, file, detail);
                }
            }
            case FLUSH -> {
                if (filePath.endsWith(":")) {
                    sink.sync(timeUs, TraceSink.ALL_FILES);
                } else {
                    file.request(Operation.SYNC, timeUs, 0, 0);
                }
            }
            case OPEN -> open(file, filePath, detail);
            case CLOSE -> volumes.close(timeUs, file, filePath);
            case QUERY -> file.observeSize(timeUs, detail.size("EndOfFile"));
            case SET_END -> {
                // The cache manager says so how far it has written a file, which may be longer.
                if (row.is(process, "system") || row.is(pid, "4")) {
                    input.skip(PAGING);
                } else {
                    file.truncate(timeUs, detail.size("EndOfFile"));
                }
            }
            case ALLOCATE -> {
                if (detail.size("AllocationSize") == 0) {
                    file.truncate(timeUs, 0);
                }
            }
            case DISPOSE ->
                volumes.doom(file, filePath, detail.has("Delete: True") || detail.has("FILE_DISPOSITION_DELETE"));
            case RENAME -> volumes.rename(timeUs, filePath, detail.after("FileName"));
            default -> throw new AssertionError(kind);
        }
    }

    /** A row has the flags of its handle, each of which has a twin in POSIX. */
    private void transfer(boolean write, Inode file, Detail detail) {
        boolean appends = write && detail.number("Offset") == AT_END;
        long offset = appends ? 0 : detail.size("Offset");
        OpenFile handle = new OpenFile(
                file,
                (appends ? "O_APPEND|" : "")
                        + (detail.has("Non-cached") ? "O_DIRECT|" : "")
                        + (detail.has("Write Through") ? "O_DSYNC" : ""));
        if (write) {
            handle.write(timeUs, offset, detail.size("Length"), "");
        } else {
            handle.read(timeUs, offset, detail.size("Length"));
        }
    }

    private void open(Inode before, String filePath, Detail detail) {
        boolean created = detail.has("OpenResult: Created") && !detail.has("Options: Directory");
        Inode file = created ? volumes.create(timeUs, filePath, before) : before;
        volumes.open(file, detail.has("Delete On Close"));
        if (detail.has("OpenResult: Overwritten")
                || (detail.has("OpenResult: Superseded") && detail.has("Disposition: Supersede"))) {
            file.truncate(timeUs, 0);
        }
    }

    /** Results are English in every locale. One that has been edited must not pass for a failure. */
    private boolean succeeded(Fields row) {
        String text = row.text(result).strip().toLowerCase(Locale.ROOT);
        boolean success = text.equals("success");
        if (!success && (text.startsWith("success") || text.chars().anyMatch(c -> c > '~'))) {
            throw row.bad(result, "Result", "is none of Process Monitor's");
        }
        return success;
    }

    private static Kind kindOf(String name) {
        return KINDS.getOrDefault(name.strip().toLowerCase(Locale.ROOT), Kind.OTHER);
    }

    private static int column(Header header, String plainName) {
        int[] found = header.where(column -> column.plain().equals(plainName));
        return found.length == 0 ? ABSENT : found[0];
    }
}
