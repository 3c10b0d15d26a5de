package dev.tierlab.plugins.formats.strace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A thread or a process: its descriptors, its mappings and its working folder, any of which it may share. */
final class Task {
    /** Stands for the folder that the recording began in, until the log shows which that was. */
    static final String START_FOLDER = ".";

    private final StringBuilder folder;
    private DescriptorTable descriptors;
    private Mappings mappings;

    /** The threads of its process, itself among them, or null while there has been no other. */
    private @Nullable Set<Task> threads;

    private String pid = "";

    Task() {
        this(new DescriptorTable(), new Mappings(), new StringBuilder(START_FOLDER));
    }

    private Task(DescriptorTable descriptors, Mappings mappings, StringBuilder folder) {
        this.descriptors = descriptors;
        this.mappings = mappings;
        this.folder = folder;
    }

    /** The child that this call of {@code fork} or {@code clone} makes. */
    Task child(String call) {
        Task child = new Task(
                call.contains("CLONE_FILES") ? descriptors.share() : descriptors.copy(),
                call.contains("CLONE_VM") ? mappings.share() : mappings.copy(),
                call.contains("CLONE_FS") ? folder : new StringBuilder(folder));
        if (call.contains("CLONE_THREAD")) {
            threads = threads == null ? new LinkedHashSet<>(List.of(this)) : threads;
            threads.add(child);
            child.threads = threads;
        }
        return child;
    }

    /** One whose birth the log does not show is most likely a thread, but its descriptors may be its own. */
    Task orphan() {
        return new Task(new DescriptorTable(), mappings.share(), new StringBuilder(folder));
    }

    String pid() {
        return pid;
    }

    void name(String newPid) {
        pid = newPid;
    }

    List<Task> threads() {
        return threads == null ? List.of(this) : List.copyOf(threads);
    }

    void exec(long timeUs) {
        threads().stream().filter(other -> !other.equals(this)).forEach(other -> other.exit(timeUs));
        replace(descriptors.copyForExec(), timeUs);
    }

    void unshareDescriptors(long timeUs) {
        DescriptorTable shared = descriptors;
        descriptors = shared.copy();
        shared.leave(timeUs);
    }

    void exit(long timeUs) {
        replace(new DescriptorTable(), timeUs);
        if (threads != null) {
            threads.remove(this);
        }
    }

    DescriptorTable descriptors() {
        return descriptors;
    }

    Mappings mappings() {
        return mappings;
    }

    String folder() {
        return folder.toString();
    }

    void enter(String path) {
        folder.replace(0, folder.length(), path);
    }

    private void replace(DescriptorTable kept, long timeUs) {
        descriptors.leave(timeUs);
        descriptors = kept;
        mappings.leave(timeUs);
        mappings = new Mappings();
    }
}
