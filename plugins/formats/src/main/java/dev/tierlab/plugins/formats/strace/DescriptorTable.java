package dev.tierlab.plugins.formats.strace;

import org.jspecify.annotations.Nullable;

/** The descriptors of a process, which its threads share. */
final class DescriptorTable {
    // Apart, so that exec need not look at each.
    private final SharedTable<Descriptor> inherited;
    private final SharedTable<Descriptor> closedOnExec;
    private int users = 1;

    DescriptorTable() {
        this(new SharedTable<>(), new SharedTable<>());
    }

    private DescriptorTable(SharedTable<Descriptor> inherited, SharedTable<Descriptor> closedOnExec) {
        this.inherited = inherited;
        this.closedOnExec = closedOnExec;
    }

    DescriptorTable share() {
        users++;
        return this;
    }

    DescriptorTable copy() {
        return new DescriptorTable(inherited.copy(), closedOnExec.copy());
    }

    DescriptorTable copyForExec() {
        return new DescriptorTable(inherited.copy(), new SharedTable<>());
    }

    void leave(long timeUs) {
        if (--users == 0) {
            inherited.clear(timeUs);
            closedOnExec.clear(timeUs);
        }
    }

    SharedTable.@Nullable Entry<Descriptor> get(long number) {
        SharedTable.Entry<Descriptor> entry = inherited.get(number);
        return entry != null ? entry : closedOnExec.get(number);
    }

    boolean closesOnExec(long number) {
        return closedOnExec.get(number) != null;
    }

    void put(SharedTable.Entry<Descriptor> entry, boolean closesOnExec, long timeUs) {
        (closesOnExec ? closedOnExec : inherited).put(entry, timeUs);
        (closesOnExec ? inherited : closedOnExec).remove(entry.key(), entry.key(), timeUs);
    }

    void close(long first, long last, long timeUs) {
        inherited.remove(first, last, timeUs);
        closedOnExec.remove(first, last, timeUs);
    }

    void setCloseOnExec(long first, long last, boolean closes, long timeUs) {
        SharedTable<Descriptor> others = closes ? inherited : closedOnExec;
        for (var entry = others.floor(last); entry != null && entry.key() >= first; entry = others.floor(last)) {
            put(entry, closes, timeUs);
        }
    }
}
