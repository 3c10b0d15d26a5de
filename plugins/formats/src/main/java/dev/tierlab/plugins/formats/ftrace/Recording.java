package dev.tierlab.plugins.formats.ftrace;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.Lines;
import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.block.Action;
import dev.tierlab.plugins.formats.block.BlockTrace;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;

/** The events of one file. The same I/O shows at the file level and at the block level, so only one of them counts. */
final class Recording implements AutoCloseable {
    private static final String FILE = "file";
    private static final String BLOCK = "block";

    private final TraceInput input;
    private final String askedLevel;
    private final BlockTrace blocks;
    private final FileTrace files = new FileTrace();
    private final FileEvents fileEvents;
    private final Losses losses = new Losses();

    Recording(TraceInput input) {
        this.input = input;
        boolean byAction = input.option(BlockTrace.OPTION).isPresent();
        askedLevel = input.option(Ftrace.LEVEL).orElse(byAction ? BLOCK : "").toLowerCase(Locale.ROOT);
        if (!askedLevel.isEmpty() && !askedLevel.equals(BLOCK) && (byAction || !askedLevel.equals(FILE))) {
            throw new BadInputException("the option level must be "
                    + (byAction ? "block beside action" : "file or block") + ", not '" + askedLevel + "'");
        }
        blocks = new BlockTrace(input);
        fileEvents = new FileEvents(files, input::skip);
    }

    /** In systrace's page, the text follows the viewer's code. */
    void collect() throws IOException {
        Lines lines = input.lines();
        Consumer<String> comments = this::comment;
        boolean inViewer = false;
        while (lines.next(comments)) {
            String text = lines.text();
            inViewer |= text.startsWith("<!DOCTYPE") || text.startsWith("<html");
            if (inViewer) {
                inViewer = !text.startsWith("<!-- BEGIN TRACE") && !text.startsWith("<script class=\"trace-data\"");
                input.skip("lines of the viewer");
            } else {
                // Early pages hold the text as a string of JavaScript.
                line(text.endsWith("\\n\\") ? text.substring(0, text.length() - 3) : text);
            }
        }
    }

    void sendTo(TraceSink sink) {
        if (blocks.size() + files.size() == 0) {
            throw new BadInputException("it has no block or file event that reads, writes or syncs;"
                    + " record with atrace's category disk, or enable block_rq_issue");
        }
        if ((askedLevel.equals(BLOCK) && blocks.size() == 0) || (askedLevel.equals(FILE) && files.size() == 0)) {
            throw new BadInputException("it has no " + askedLevel + " event that reads, writes or syncs");
        }
        blocks.avoidStackedDevices();
        String units = blocks.size() > 0 && files.size() > 0 ? sendOneOfBoth(sink) : send(files.size() > 0, sink, "");
        input.units(units + "; times in seconds" + losses.report(sink));
    }

    @Override
    public void close() {
        blocks.close();
        files.close();
    }

    /** The file level is the better, as it is above the cache, unless it misses I/O. If both do, the larger counts. */
    private String sendOneOfBoth(TraceSink sink) {
        Tally atFiles = new Tally();
        Tally atBlocks = new Tally();
        files.sendTo(atFiles, kind -> {});
        blocks.sendTo(atBlocks, kind -> {});
        boolean bothMiss = !atFiles.covers(atBlocks) && !atBlocks.covers(atFiles);
        boolean filesAreBetter = bothMiss ? atFiles.pages() >= atBlocks.pages() : atFiles.covers(atBlocks);
        boolean fileLevel = askedLevel.isEmpty() ? filesAreBetter : askedLevel.equals(FILE);
        String other = fileLevel ? BLOCK : FILE;
        if (bothMiss && askedLevel.isEmpty()) {
            sink.unseen(other + "_events", "");
        }
        String skipped = other + " events";
        for (int i = fileLevel ? blocks.size() : files.size(); i > 0; i--) {
            input.skip(skipped);
        }
        return send(
                fileLevel,
                sink,
                ": " + (fileLevel ? atFiles : atBlocks) + ", where level=" + other + " has "
                        + (fileLevel ? atBlocks : atFiles));
    }

    /** Returns what the user is told of the level. */
    private String send(boolean fileLevel, TraceSink sink, String comparison) {
        if (fileLevel) {
            files.sendTo(sink, input::skip);
            return "file events" + comparison + files.caveat();
        }
        blocks.sendTo(sink, input::skip);
        return "block events, action " + blocks.action() + comparison;
    }

    /** A task's name may start with a #. */
    private void comment(String text) {
        if (!losses.notice(text) && !text.startsWith("# ") && EventLine.of(text) != null) {
            line(text);
        }
    }

    private void line(String text) {
        EventLine event = text.startsWith("{\"") ? null : EventLine.of(text);
        if (event == null) {
            other(text);
            return;
        }
        Action action = BlockEvents.ACTIONS.get(event.name());
        if (action != null) {
            blocks.add(BlockEvents.parse(action, event));
        } else if (!fileEvents.take(event)) {
            input.skip("other events");
        }
    }

    /** Call stacks, lists of processes and the like. An event whose start is damaged must not pass for one. */
    private void other(String text) {
        for (int colon = text.indexOf(": ");
                colon > 0 && !text.startsWith("{\"");
                colon = text.indexOf(": ", colon + 1)) {
            int from = colon;
            while (from > 0 && Character.isJavaIdentifierPart(text.charAt(from - 1))) {
                from--;
            }
            String name = text.substring(from, colon);
            if (BlockEvents.ACTIONS.containsKey(name) || fileEvents.knows(name)) {
                throw new BadInputException("expected 'task-pid [cpu] seconds: " + name + ": ...'");
            }
        }
        if (!losses.notice(text)) {
            input.skip("lines that are no event");
        }
    }
}
