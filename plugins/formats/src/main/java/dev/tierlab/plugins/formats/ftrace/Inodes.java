package dev.tierlab.plugins.formats.ftrace;

import dev.tierlab.plugins.formats.block.BlockEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells which file an event is about. All give an inode's number, which file systems reuse and share. Some add the
 * device, and the others a path and a size.
 */
final class Inodes {
    private static final int MOST_OF_A_NUMBER = 8;

    private final List<TracedFile> all = new ArrayList<>();

    /** The most recently used comes first. */
    private final Map<Long, List<TracedFile>> byNumber = new HashMap<>();

    TracedFile get(int index) {
        return all.get(index);
    }

    List<TracedFile> all() {
        return all;
    }

    /** The file that is there now. */
    TracedFile on(long device, long number) {
        TracedFile file = lastOn(device, number);
        return file.deleted ? create(device, number) : file;
    }

    /** The latest file there, which may have been deleted. */
    TracedFile lastOn(long device, long number) {
        TracedFile file = find(number, each -> each.device == device || each.device == BlockEvent.NO_DEVICE);
        return file == null ? create(device, number) : place(file, device);
    }

    /** A file whose path changes and whose size does not has been renamed. */
    TracedFile at(String path, long number, long size) {
        TracedFile file = find(number, each -> !each.deleted && each.path.equals(path));
        if (file == null) {
            file = find(number, each -> !each.deleted && (each.path.isEmpty() || (!each.unlinked && each.end == size)));
        }
        file = file == null ? create(BlockEvent.NO_DEVICE, number) : file;
        file.moveTo(path);
        return file;
    }

    /** The file that a new one there would replace. */
    @Nullable
    TracedFile holder(long device, long number) {
        return find(number, each -> each.device == device);
    }

    TracedFile create(long device, long number) {
        TracedFile file = new TracedFile(all.size(), number);
        all.add(file);
        List<TracedFile> sharing = sharing(number);
        sharing.add(0, file);
        if (sharing.size() > MOST_OF_A_NUMBER) {
            sharing.remove(MOST_OF_A_NUMBER);
        }
        return place(file, device);
    }

    private TracedFile place(TracedFile file, long device) {
        if (file.device != device) {
            sharing(file.number).removeIf(other -> other.device == device);
            file.device = device;
        }
        return file;
    }

    private @Nullable TracedFile find(long number, Predicate<TracedFile> test) {
        List<TracedFile> sharing = sharing(number);
        for (int i = 0; i < sharing.size(); i++) {
            if (test.test(sharing.get(i))) {
                sharing.add(0, sharing.remove(i));
                return sharing.get(0);
            }
        }
        return null;
    }

    private List<TracedFile> sharing(long number) {
        return byNumber.computeIfAbsent(number, key -> new ArrayList<>(1));
    }
}
