package dev.tierlab.plugins.formats.strace;

import org.jspecify.annotations.Nullable;

/** The descriptors of a process, which its threads share. */
final class DescriptorTable {
    // Apart, so that neither exec nor close_range need look at each.
    private final SharedTable<Descriptor> inherited;
    private final SharedTable<Descriptor> closedOnExec;
    private SharedTable<Descriptor> markedAtOnce;
    private int users = 1;

    DescriptorTable() {
        this(new SharedTable<>(), new SharedTable<>(), new SharedTable<>());
    }

    private DescriptorTable(
            SharedTable<Descriptor> inherited,
            SharedTable<Descriptor> closedOnExec,
            SharedTable<Descriptor> markedAtOnce) {
        this.inherited = inherited;
        this.closedOnExec = closedOnExec;
        this.markedAtOnce = markedAtOnce;
    }

    DescriptorTable share() {
        users++;
        return this;
    }

    DescriptorTable copy() {
        return new DescriptorTable(inherited.copy(), closedOnExec.copy(), markedAtOnce.copy());
    }

    DescriptorTable copyForExec() {
        return new DescriptorTable(inherited.copy(), new SharedTable<>(), new SharedTable<>());
    }

    void leave(long timeUs) {
        if (--users == 0) {
            close(0, Long.MAX_VALUE, timeUs);
        }
    }

    SharedTable.@Nullable Entry<Descriptor> get(long number) {
        SharedTable.Entry<Descriptor> entry = inherited.get(number);
        entry = entry != null ? entry : closedOnExec.get(number);
        return entry != null ? entry : markedAtOnce.get(number);
    }

    boolean closesOnExec(long number) {
        return inherited.get(number) == null && get(number) != null;
    }

    void put(SharedTable.Entry<Descriptor> entry, boolean closesOnExec, long timeUs) {
        (closesOnExec ? closedOnExec : inherited).put(entry, timeUs);
        (closesOnExec ? inherited : closedOnExec).remove(entry.key(), entry.key(), timeUs);
        markedAtOnce.remove(entry.key(), entry.key(), timeUs);
    }

    void close(long first, long last, long timeUs) {
        inherited.remove(first, last, timeUs);
        closedOnExec.remove(first, last, timeUs);
        markedAtOnce.remove(first, last, timeUs);
    }

    void setCloseOnExec(long number, boolean closes, long timeUs) {
        SharedTable.Entry<Descriptor> entry = get(number);
        if (entry != null) {
            put(entry, closes, timeUs);
        }
    }

    void markCloseOnExec(long first, long last, long timeUs) {
        for (var entry = markedAtOnce.floor(Long.MAX_VALUE); entry != null; entry = markedAtOnce.floor(entry.key())) {
            put(entry, true, timeUs);
        }
        markedAtOnce = inherited.copy();
        markedAtOnce.remove(0, first - 1, timeUs);
        markedAtOnce.remove(last + 1, Long.MAX_VALUE, timeUs);
        inherited.remove(first, last, timeUs);
    }
}
