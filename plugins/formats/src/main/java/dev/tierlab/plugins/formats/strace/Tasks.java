package dev.tierlab.plugins.formats.strace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who is who in a log. A child's first lines may come before the {@code fork} that names it has returned. */
final class Tasks {
    /** A process's threads may still have a line or two after it has called {@code exit_group}. */
    private static final int ENDED_REMEMBERED = 4096;

    private final Task first = new Task();
    private final Map<String, Task> byPid = new HashMap<>();
    private final Map<String, Task> unbornByParent = new HashMap<>();
    private final Set<String> adopted = new HashSet<>();
    private final Set<String> announced = new HashSet<>();
    private final Set<String> ended = new LinkedHashSet<>();
    /** The calls that made children which strace may not follow. Each gets its descriptors if it ever has a line. */
    private final Map<String, String> unfollowed = new HashMap<>();

    private @Nullable String firstPid;
    private boolean anyPid;
    private boolean anyOrphan;

    /**
     * The key for a line's process. On standard error strace gives no pid while there is one process, so the first
     * process is met again under its pid, and the last one loses it.
     */
    String identify(String pid, boolean resuming) {
        if (firstPid == null) {
            firstPid = pid;
            first.name(pid);
            byPid.put(pid, first);
        }
        anyPid |= !pid.isEmpty();
        if (pid.isEmpty()) {
            return byPid.size() == 1 ? byPid.keySet().iterator().next() : pid;
        }
        if (firstPid.isEmpty() && !isKnown(pid) && !isChild(pid, resuming)) {
            firstPid = pid;
        }
        return pid.equals(firstPid) && isKnown("") ? "" : pid;
    }

    /** Takes note that strace has said that it follows a new process. */
    void announce(String pid) {
        if (firstPid != null && firstPid.isEmpty()) {
            announced.add(pid);
        }
    }

    private boolean isKnown(String pid) {
        return byPid.containsKey(pid) || unfollowed.containsKey(pid) || ended.contains(pid);
    }

    private boolean isChild(String pid, boolean resuming) {
        return announced.isEmpty() ? !resuming && !unbornByParent.isEmpty() : announced.contains(pid);
    }

    /** Whether the process is new while several forks are under way, so that its parent is not known yet. */
    boolean isInDoubt(String pid) {
        return !isKnown(pid) && unbornByParent.size() > 1;
    }

    Task get(String pid) {
        Task task = byPid.get(pid);
        if (task == null && ended.contains(pid)) {
            return new Task();
        }
        if (task == null) {
            if (unfollowed.containsKey(pid)) {
                task = first.child(unfollowed.remove(pid));
            } else if (unbornByParent.size() == 1) {
                task = unbornByParent.values().iterator().next();
                unbornByParent.clear();
                adopted.add(pid);
            } else {
                task = first.orphan();
                anyOrphan = true;
            }
            task.name(pid);
            byPid.put(pid, task);
        }
        return task;
    }

    /** Whether the log has a process whose birth it does not show. */
    boolean anyOrphan() {
        return anyOrphan;
    }

    void beginFork(String parent, String call, long timeUs) {
        abandon(unbornByParent.put(parent, get(parent).child(call)), timeUs);
    }

    /** The child is "" if the fork failed. */
    void endFork(String parent, String call, String child, long timeUs) {
        Task unborn = unbornByParent.remove(parent);
        if (!anyPid && announced.isEmpty() && !child.isEmpty()) {
            unfollowed.put(child, call);
            abandon(unborn, timeUs);
        } else if (!adopted.remove(child) && unborn != null && !child.isEmpty()) {
            ended.remove(child);
            unborn.name(child);
            abandon(byPid.put(child, unborn), timeUs);
        } else {
            abandon(unborn, timeUs);
        }
    }

    /** A call that ends the thread, or its whole process. With {@code -qq} no other line says so. */
    void beginExit(String pid, boolean process, long timeUs) {
        for (Task thread : process ? get(pid).threads() : List.of(get(pid))) {
            if (byPid.remove(thread.pid(), thread)) {
                // What a thread opened stays open for the others, even where the log does not show who they are.
                abandon(process || !anyOrphan || thread.threads().size() > 1 ? thread : null, timeUs);
                abandon(unbornByParent.remove(thread.pid()), timeUs);
                ended.add(thread.pid());
            }
        }
        while (ended.size() > ENDED_REMEMBERED) {
            ended.remove(ended.iterator().next());
        }
    }

    /** Its parent has waited for it. */
    void reap(String pid, long timeUs) {
        unfollowed.remove(pid);
        if (byPid.containsKey(pid)) {
            beginExit(pid, true, timeUs);
        }
    }

    /** The line that says that it has exited or been killed. */
    void exit(String pid, long timeUs) {
        abandon(byPid.remove(pid), timeUs);
        abandon(unbornByParent.remove(pid), timeUs);
        ended.remove(pid);
    }

    private static void abandon(@Nullable Task task, long timeUs) {
        if (task != null) {
            task.exit(timeUs);
        }
    }
}
