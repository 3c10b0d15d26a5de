package dev.tierlab.plugins.formats.strace;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The calls that copy, close and flag descriptors, and those that make one that is no file. */
record DescriptorCalls(Arguments given, Call call) {
    private static final Set<String> MAKE_NO_FILE = Set.of(("socket accept accept4 eventfd eventfd2 signalfd signalfd4 "
                    + "timerfd_create epoll_create epoll_create1 inotify_init inotify_init1 fanotify_init memfd_create "
                    + "pidfd_open userfaultfd perf_event_open io_uring_setup mq_open")
            .split(" "));
    private static final Pattern CLOSED = Pattern.compile("\\((\\d{1,9})");
    private static final Pattern PAIR = Pattern.compile("(?:^\\[|, )(\\d{1,9})");

    /** Takes the start of the call's text, since it takes effect before it returns. */
    static void close(Machine machine, Task task, String text, long timeUs) {
        Matcher number = CLOSED.matcher(text);
        if (number.find()) {
            machine.descriptors().close(task, Long.parseLong(number.group(1)), timeUs);
        }
    }

    /** Any other call is skipped. */
    void apply() {
        switch (call.name()) {
            case "close" -> {}
            case "close_range" -> closeRange();
            case "dup", "dup2", "dup3" -> duplicate(given.has(2, "O_CLOEXEC"));
            case "fcntl", "fcntl64", "ioctl" -> control(call.optional(1));
            case "pipe", "pipe2" -> pair(0);
            case "socketpair" -> pair(3);
            case "execve", "execveat" -> {
                given.task().exec(call.timeUs());
                given.skip();
            }
            default -> {
                if (MAKE_NO_FILE.contains(call.name())) {
                    given.returns(Descriptor.NOT_A_FILE, false);
                }
                given.skip();
            }
        }
    }

    private void closeRange() {
        long first = call.descriptor(call.argument(0));
        long last = call.argument(1).matches("~0U?|-1") ? Integer.MAX_VALUE : call.descriptor(call.argument(1));
        if (given.has(2, "UNSHARE")) {
            given.task().unshareDescriptors(call.timeUs());
        }
        if (given.has(2, "CLOEXEC")) {
            given.task().descriptors().markCloseOnExec(first, last, call.timeUs());
        } else {
            given.task().descriptors().close(first, last, call.timeUs());
        }
    }

    private void duplicate(boolean closesOnExec) {
        given.descriptor(0)
                .ifPresentOrElse(
                        original -> given.returns(original, closesOnExec),
                        () -> given.machine()
                                .descriptors()
                                .close(given.task(), call.descriptor(call.result()), call.timeUs()));
    }

    private void control(String command) {
        if (command.contains("F_DUPFD")) {
            duplicate(command.contains("CLOEXEC"));
        } else if (command.contains("F_SETFL")) {
            given.open(0).ifPresent(open -> open.setFlags(call.argument(2)));
        } else {
            if (command.contains("F_SETFD") || command.equals("FIOCLEX") || command.equals("FIONCLEX")) {
                long number = call.descriptor(call.argument(0));
                boolean closes = command.equals("FIOCLEX") || given.has(2, "FD_CLOEXEC");
                given.task().descriptors().setCloseOnExec(number, closes, call.timeUs());
            }
            given.skip();
        }
    }

    private void pair(int index) {
        PAIR.matcher(call.argument(index))
                .results()
                .forEach(end -> given.machine()
                        .descriptors()
                        .set(
                                given.task().descriptors(),
                                Long.parseLong(end.group(1)),
                                Descriptor.NOT_A_FILE,
                                false,
                                call.timeUs()));
    }
}
