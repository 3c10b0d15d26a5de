package dev.tierlab.plugins.formats.mobigen;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.Fields;
import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.posix.FileTree;
import dev.tierlab.plugins.formats.posix.OpenFile;
import dev.tierlab.plugins.formats.text.HeldRequests;
import dev.tierlab.plugins.formats.text.RowReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Checks each line as it comes, then replays them all in order of time, over the descriptors that the threads share.
 */
final class Calls implements RowReader {
    static final int LEAST_FIELDS = 5;

    private static final int CALL = 2;
    private static final int SUBJECT = 3;

    /** The converter puts an open of this path before the first use of each descriptor, even one that is open. */
    private static final String INVENTED_PATH = "/data/data";

    private static final Pattern OTHER_CALL = Pattern.compile("\\w*(access|stat|readlink|readahead|sync_file)\\w*");

    private record Step(long timeUs, Runnable effect) {}

    private final TraceInput input;
    private final FileTree tree;
    private final List<Step> steps = new ArrayList<>();

    /** Empty for a device. */
    private final Map<Long, Optional<OpenFile>> descriptors = new HashMap<>();

    Calls(TraceInput input, TraceSink sink) {
        this.input = input;
        this.tree = new FileTree(sink);
    }

    @Override
    public void read(Fields words) {
        if (words.count() < LEAST_FIELDS) {
            throw new BadInputException("expected 'thread time call arguments result'");
        }
        long timeUs = words.whole(1, "time");
        int last = words.count() - 1;
        String call = words.text(CALL).toLowerCase(Locale.ROOT);
        if (OTHER_CALL.matcher(call).matches()) {
            input.skip("other calls");
        } else if (call.equals("open") && words.is(SUBJECT, INVENTED_PATH)) {
            input.skip("opens that the converter invented");
        } else if (words.isNumber(last) && words.text(last).startsWith("-")) {
            input.skip("failed calls");
        } else {
            steps.add(new Step(timeUs, effect(call, words, timeUs, words.whole(last, "result"))));
        }
    }

    @Override
    public void finish() {
        steps.sort(Comparator.comparingLong(Step::timeUs));
        steps.forEach(step -> step.effect().run());
    }

    private Runnable effect(String call, Fields words, long timeUs, long result) {
        return switch (call) {
            case "open" -> open(words, timeUs, result);
            case "unlink" -> unlink(timeUs, unquoted(words.text(SUBJECT, words.count() - 1)));
            case "close" -> {
                long descriptor = descriptor(words, LEAST_FIELDS);
                yield () -> descriptors.remove(descriptor);
            }
            case "fsync", "fdatasync" ->
                on(descriptor(words, LEAST_FIELDS), open -> open.file().sync(timeUs));
            case "read", "readv", "write", "writev" ->
                access(call, descriptor(words, LEAST_FIELDS), timeUs, OpenFile.AT_POSITION, result);
            case "pread", "pread64", "pwrite", "pwrite64" ->
                access(call, descriptor(words, LEAST_FIELDS + 1), timeUs, words.whole(SUBJECT + 1, "offset"), result);
            default -> throw words.bad(CALL, "call", "is not one that MobiGen writes");
        };
    }

    /** A file that is opened for writing has lost its quotes and the end of its path, so its descriptor names it. */
    private Runnable open(Fields words, long timeUs, long descriptor) {
        int flagsAt = words.count() - 2;
        if (flagsAt == SUBJECT) {
            throw new BadInputException("expected 'thread time open path flags descriptor'");
        }
        String flags = words.text(flagsAt).toUpperCase(Locale.ROOT);
        String given = words.text(SUBJECT, flagsAt);
        String path = given.startsWith("\"") ? unquoted(given) : byDescriptor("/" + given, descriptor);
        return () -> descriptors.put(
                descriptor,
                Optional.of(path)
                        .filter(FileTree::isStored)
                        .map(tree::at)
                        .map(file -> OpenFile.open(timeUs, file, flags)));
    }

    private Runnable unlink(long timeUs, String path) {
        return () -> tree.unlink(timeUs, path);
    }

    private Runnable access(String call, long descriptor, long timeUs, long offset, long bytes) {
        HeldRequests.check(offset, bytes);
        return call.contains("write")
                ? on(descriptor, open -> open.write(timeUs, offset, bytes, ""))
                : on(descriptor, open -> open.read(timeUs, offset, bytes));
    }

    private Runnable on(long descriptor, Consumer<OpenFile> action) {
        return () -> descriptors
                .computeIfAbsent(
                        descriptor,
                        unknown -> Optional.of(new OpenFile(tree.at(byDescriptor(INVENTED_PATH, unknown)), "")))
                .ifPresentOrElse(action, () -> input.skip("calls on devices"));
    }

    private static long descriptor(Fields words, int fields) {
        if (words.count() != fields) {
            throw words.bad(CALL, "call", "has " + words.count() + " fields on its line, and should have " + fields);
        }
        return words.whole(SUBJECT, "descriptor");
    }

    private static String byDescriptor(String folder, long descriptor) {
        return folder + "/fd " + descriptor;
    }

    private static String unquoted(String path) {
        return path.replace("\"", "");
    }
}
