package dev.tierlab.plugins.formats.strace;

import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.strace.Machine.Sign;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Puts a log's lines together into whole calls, and hands each to its process. A call counts when it returns. */
final class Log {
    private static final Set<String> FORKS = Set.of("fork", "vfork", "clone", "clone3");
    private static final Pattern ATTACHED =
            Pattern.compile("(?:strace: )?Process (\\d+) (?:attached|detached).{0,30}$");
    private static final Pattern RESUMED = Pattern.compile("<\\.\\.\\. (\\w+) resumed> ?");
    private static final Pattern SUPERSEDED = Pattern.compile("\\+\\+\\+ superseded by execve in pid (\\d+)");
    private static final Set<String> WAITS = Set.of("wait4", "waitpid");
    private static final String UNFINISHED = "<unfinished ...>";
    private static final String NO_RESULT = "calls with no result";
    private static final String OTHER_LINES = "lines that are no call";

    private record Waiting(String body, long timeUs) {}

    private final TraceInput input;
    private final Clock clock = new Clock();
    private final Tasks tasks = new Tasks();
    private final Machine machine;
    private final UnfinishedCalls unfinished;
    private final Map<String, List<Waiting>> waitingForParent = new LinkedHashMap<>();

    private String interrupted = "";

    Log(TraceInput input, TraceSink sink) {
        this.input = input;
        machine = Machine.of(input, sink, tasks);
        unfinished = machine.unfinished();
    }

    void add(String text) {
        if (text.startsWith(Survey.MARK)) {
            Survey.apply(text, machine);
            return;
        }
        String whole = interrupted.isEmpty() ? text : interrupted + text;
        interrupted = "";
        Matcher attached = whole.contains("tached") && !whole.contains(") = ") ? ATTACHED.matcher(whole) : null;
        if (attached != null && attached.find()) {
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
        IntStream.range(0, unfinished.count()).forEach(call -> input.skip(NO_RESULT));
        input.units(clock.style() + ", offsets and sizes in bytes"
                + (machine.signs().contains(Sign.GUESSED_LINK)
                        ? "; some file is taken to be in a linked folder, not to be a link itself"
                        : ""));
    }

    private void handle(String pid, String body, long timeUs) {
        Matcher resumed = body.startsWith("<") ? RESUMED.matcher(body) : null;
        if (resumed != null && resumed.lookingAt()) {
            String start = unfinished.remove(pid);
            if (unfinished.wasApplied(pid)) {
                return;
            }
            if (start != null && Call.nameOf(start).equals(resumed.group(1))) {
                end(pid, start + body.substring(resumed.end()), timeUs, true);
            } else {
                input.skip("calls with no start");
            }
        } else if (Call.nameOf(body).isEmpty()) {
            notice(pid, body, timeUs);
        } else {
            begin(pid, body, timeUs);
            if (body.endsWith(UNFINISHED)) {
                suspend(pid, body.substring(0, body.length() - UNFINISHED.length()), timeUs);
            } else {
                end(pid, body, timeUs, false);
            }
        }
    }

    private void notice(String pid, String body, long timeUs) {
        Matcher superseded = SUPERSEDED.matcher(body);
        if (body.startsWith("+++ exited") || body.startsWith("+++ killed")) {
            abandonCall(pid);
            tasks.exit(pid, timeUs);
        } else if (superseded.lookingAt()) {
            // Another thread has called exec, and goes on under this pid.
            abandonCall(superseded.group(1));
            tasks.exit(superseded.group(1), timeUs);
            tasks.get(pid).exec(timeUs);
        }
        input.skip(OTHER_LINES);
    }

    private void suspend(String pid, String start, long timeUs) {
        abandonCall(pid);
        unfinished.add(
                pid,
                start,
                Call.parse(start + ") = 0", timeUs)
                        .map(call -> new Arguments(machine, tasks.get(pid), call))
                        .orElse(null));
    }

    private void abandonCall(String pid) {
        if (unfinished.remove(pid) != null && !unfinished.wasApplied(pid)) {
            input.skip(NO_RESULT);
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
            tasks.endFork(pid, text, child, timeUs);
            release(child);
        } else if (parsed.isEmpty()) {
            input.skip(NO_RESULT);
        } else if (parsed.get().failed()) {
            input.skip("failed calls");
            if (parsed.get().result().contains("ENOENT")) {
                new NameCalls(new Arguments(machine, tasks.get(pid), parsed.get())).applyNotFound();
            }
        } else {
            apply(new Arguments(machine, tasks.get(pid), parsed.get()), resumed);
        }
    }

    private void apply(Arguments given, boolean resumed) {
        Call call = given.call();
        if (WAITS.contains(call.name()) && !given.has(1, "WIFSTOPPED") && !given.has(1, "WIFCONTINUED")) {
            tasks.reap(Long.toString(call.returned()), call.timeUs());
        }
        if (!new DataCalls(given, call, resumed).apply()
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
