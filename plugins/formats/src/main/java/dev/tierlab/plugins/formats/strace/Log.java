package dev.tierlab.plugins.formats.strace;

import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.strace.DataCalls.Overlap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a log's lines together into whole calls, and hands each to its process. A call counts when it returns. */
final class Log {
    private static final Set<String> FORKS = Set.of("fork", "vfork", "clone", "clone3");
    private static final Pattern ATTACHED =
            Pattern.compile("(?:strace: )?Process (\\d+) (?:attached|detached).{0,30}$");
    private static final Pattern RESUMED = Pattern.compile("<\\.\\.\\. (\\w+) resumed> ?");
    private static final String UNFINISHED = "<unfinished ...>";
    private static final String NO_RESULT = "calls with no result";
    private static final String OTHER_LINES = "lines that are no call";

    private record Waiting(String body, long timeUs) {}

    private final TraceInput input;
    private final Clock clock = new Clock();
    private final Tasks tasks = new Tasks();
    private final Machine machine;
    private final Map<String, String> unfinished = new HashMap<>();
    private final Map<String, List<Waiting>> waitingForParent = new LinkedHashMap<>();
    private final Set<String> resizing = new HashSet<>();
    private String interrupted = "";

    Log(TraceInput input, TraceSink sink) {
        this.input = input;
        this.machine = Machine.of(input, sink, tasks);
    }

    void add(String text) {
        if (text.startsWith(Survey.MARK)) {
            Survey.apply(text, machine);
            return;
        }
        String whole = interrupted + text;
        interrupted = "";
        Matcher attached = ATTACHED.matcher(whole);
        if (whole.contains("tached") && !whole.contains(") = ") && attached.find()) {
            // On standard error this message lands in the middle of a call's line.
            interrupted = whole.substring(0, attached.start());
            tasks.announce(attached.group(1));
            input.skip(OTHER_LINES);
            return;
        }
        LogLine line = LogLine.of(whole);
        String body = line.body();
        boolean resuming = body.startsWith("<... ");
        if (!resuming && Call.nameOf(body).isEmpty() && !body.startsWith("+++ ") && !body.startsWith("--- ")) {
            input.skip(OTHER_LINES);
            return;
        }
        clock.advance(line.clock());
        String pid = tasks.identify(line.pid(), resuming);
        if (waitingForParent.containsKey(pid) || tasks.isInDoubt(pid)) {
            waitingForParent.computeIfAbsent(pid, key -> new ArrayList<>()).add(new Waiting(body, clock.timeUs()));
        } else {
            handle(pid, body, clock.timeUs());
        }
    }

    void finish() {
        List.copyOf(waitingForParent.keySet()).forEach(this::release);
        unfinished.forEach((pid, call) -> input.skip(NO_RESULT));
        input.units(clock.style() + ", offsets and sizes in bytes");
    }

    private void handle(String pid, String body, long timeUs) {
        Matcher resumed = RESUMED.matcher(body);
        if (resumed.lookingAt()) {
            String start = unfinished.remove(pid);
            resizing.remove(pid);
            if (start != null && Call.nameOf(start).equals(resumed.group(1))) {
                end(pid, start + body.substring(resumed.end()), timeUs, true);
            } else {
                input.skip("calls with no start");
            }
        } else if (Call.nameOf(body).isEmpty()) {
            if (body.startsWith("+++ exited") || body.startsWith("+++ killed")) {
                tasks.exit(pid, timeUs);
                resizing.remove(pid);
            }
            input.skip(OTHER_LINES);
        } else {
            begin(pid, body, timeUs);
            resizing.remove(pid);
            if (body.endsWith(UNFINISHED) && DataCalls.mayResize(body)) {
                resizing.add(pid);
            }
            if (!body.endsWith(UNFINISHED)) {
                end(pid, body, timeUs, false);
            } else if (unfinished.put(pid, body.substring(0, body.length() - UNFINISHED.length())) != null) {
                input.skip(NO_RESULT);
            }
        }
    }

    /** A descriptor is free for another thread, and a child may run, before the call returns. */
    private void begin(String pid, String text, long timeUs) {
        Task task = tasks.get(pid);
        String name = Call.nameOf(text);
        if (FORKS.contains(name)) {
            tasks.beginFork(pid, text, timeUs);
        } else if (name.equals("close")) {
            DescriptorCalls.close(machine, task, text, timeUs);
        } else if (name.equals("exit") || name.equals("exit_group")) {
            tasks.beginExit(pid, name.equals("exit_group"), timeUs);
        }
    }

    private void end(String pid, String text, long timeUs, boolean resumed) {
        Optional<Call> parsed = Call.parse(text, timeUs);
        if (FORKS.contains(Call.nameOf(text))) {
            String child = parsed.filter(call -> !call.failed())
                    .map(call -> Long.toString(call.returned()))
                    .orElse("");
            tasks.endFork(pid, child, timeUs);
            release(child);
        } else if (parsed.isEmpty()) {
            input.skip(NO_RESULT);
        } else if (parsed.get().failed()) {
            input.skip("failed calls");
            if (parsed.get().result().contains("ENOENT")) {
                new NameCalls(new Arguments(machine, tasks.get(pid), parsed.get())).applyNotFound();
            }
        } else {
            apply(
                    tasks.get(pid),
                    parsed.get(),
                    !resizing.isEmpty() ? Overlap.OPEN_WRITE : resumed ? Overlap.OTHER_LINES : Overlap.NONE);
        }
    }

    private void apply(Task task, Call call, Overlap overlap) {
        Arguments given = new Arguments(machine, task, call);
        if (!new DataCalls(given, call, overlap).apply()
                && !new NameCalls(given).apply()
                && !new UnseenCalls(given, call).apply()) {
            new DescriptorCalls(given, call).apply();
        }
    }

    private void release(String pid) {
        List<Waiting> lines = waitingForParent.remove(pid);
        if (lines != null) {
            lines.forEach(line -> handle(pid, line.body(), line.timeUs()));
        }
    }
}
