package dev.tierlab.plugins.formats.ftrace;

import dev.tierlab.api.trace.Operation;
import dev.tierlab.plugins.formats.block.BlockEvent;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** What each event of ext4, f2fs, android_fs and the page cache means, by its fields in the kernel's headers. */
final class FileEvents {
    /** The traced kernel's, which no event gives. */
    static final int PAGE_BYTES = 4096;

    private static final int LARGEST_FOLIO_ORDER = 20;
    private static final long LAST_METADATA_INODE = 2;
    private static final long LAST_EXT4_BLOCK = 0xFFFF_FFFEL;
    private static final long QUEUED = -529;
    private static final int PUNCH_HOLE = 0x02;
    private static final int ZERO_RANGE = 0x10;

    private final Map<String, Consumer<EventLine>> meanings = new HashMap<>();
    private final FileTrace trace;
    private final Transfers transfers;
    private final Consumer<String> skip;

    FileEvents(FileTrace trace, Consumer<String> skip) {
        this.trace = trace;
        this.transfers = new Transfers(trace, skip);
        this.skip = skip;
        defineTransfers();
        defineSyncs();
        defineLives();
    }

    boolean knows(String name) {
        return meanings.containsKey(name);
    }

    /** Tells whether the event was one of these. */
    boolean take(EventLine event) {
        Consumer<EventLine> meaning = meanings.get(event.name());
        if (meaning != null) {
            meaning.accept(event);
        }
        return meaning != null;
    }

    private void defineTransfers() {
        define(
                "ext4_write_begin ext4_da_write_begin f2fs_write_begin",
                e -> transfers.beginWrite(Witness.PAGE_WRITE, e.timeUs(), file(e), e.whole("pos"), e.whole("len")));
        define(
                "ext4_write_end ext4_da_write_end ext4_journalled_write_end f2fs_write_end",
                e -> transfers.endWrite(e.timeUs(), file(e), e.whole("pos"), e.whole("copied")));
        define("android_fs_datawrite_start", e -> call(Witness.ANDROID_WRITE, e));
        define("f2fs_datawrite_start", e -> call(Witness.WRITE_CALL, e));
        define("android_fs_dataread_start", e -> call(Witness.ANDROID_READ, e));
        define("f2fs_dataread_start", e -> call(Witness.READ_CALL, e));
        define("iomap_dio_rw_begin", e -> {
            file(e).witnesses.add(Witness.DIRECT_MAPPING);
            skip.accept("direct requests of no known direction");
        });
        define("mm_filemap_add_to_page_cache", this::pageAdded);
        define("ext4_readpage", e -> pagesRead(e, "page_index", 1));
        define("ext4_read_folio", e -> pagesRead(e, "folio_index", 1));
        define("f2fs_readpage f2fs_read_folio", e -> pagesRead(e, "index", 1));
        define("f2fs_readpages", e -> pagesRead(e, "start", e.whole("nrpage")));
        define("ext4_direct_IO_enter f2fs_direct_IO_enter", e -> direct(Witness.DIRECT_ENTER, e, e.whole("len")));
        define(
                "ext4_direct_IO_exit f2fs_direct_IO_exit",
                e -> direct(Witness.DIRECT_EXIT, e, e.signed("ret") == QUEUED ? e.whole("len") : e.signed("ret")));
    }

    private void defineSyncs() {
        define("ext4_sync_file_enter", this::exactSync);
        define("f2fs_sync_file_exit", unlessFailed(this::exactSync));
        define("f2fs_sync_file_enter", e -> add(Operation.SYNC, Witness.SYNC_ENTER, e, file(e)));
        define("android_fs_fsync_start", e -> add(Operation.SYNC, Witness.ANDROID_SYNC, e, named(e, "cmdline")));
        define("ext4_sync_file_exit", unlessFailed(e -> add(Operation.SYNC, Witness.SYNC_EXIT, e, file(e))));
        define("ext4_sync_fs", e -> {
            if (e.whole("wait") != 0) {
                trace.syncAll(e.timeUs());
            } else {
                skip.accept(FileTrace.REPEATS);
            }
        });
    }

    private void defineLives() {
        define("ext4_allocate_inode", this::create);
        define("f2fs_new_inode", unlessFailed(this::create));
        define("ext4_begin_ordered_truncate", e -> truncate(Witness.TRUNCATION, e, e.whole("new_size")));
        define("ext4_ext_remove_space", e -> {
            if (e.whole("end") == LAST_EXT4_BLOCK && e.whole("since") <= LAST_EXT4_BLOCK) {
                truncate(Witness.BLOCKS_REMOVED, e, e.whole("since") * PAGE_BYTES);
            } else {
                skip.accept(FileTrace.REPEATS);
            }
        });
        define("f2fs_truncate", e -> truncate(Witness.TRUNCATION, e, e.whole("i_size")));
        define("ext4_punch_hole ext4_zero_range", e -> punch(Witness.HOLE, e, true));
        define(
                "ext4_fallocate_enter",
                e -> punch(
                        Witness.FALLOCATE,
                        e,
                        e.line().contains("PUNCH_HOLE") || e.line().contains("ZERO_RANGE")));
        define(
                "f2fs_fallocate",
                unlessFailed(e -> punch(Witness.HOLE, e, (e.hex("mode") & (PUNCH_HOLE | ZERO_RANGE)) != 0)));
        define("ext4_unlink_enter", e -> unlink(Witness.UNLINK_ENTER, e));
        define("ext4_unlink_exit f2fs_unlink_exit", unlessFailed(e -> unlink(Witness.UNLINK_EXIT, e)));
        define("ext4_evict_inode", e -> evict(e, e.whole("nlink")));
        define("f2fs_evict_inode", e -> evict(e, e.whole("i_nlink")));
        define("ext4_free_inode", e -> evict(e, 0));
    }

    private void define(String names, Consumer<EventLine> meaning) {
        for (String name : names.split(" ", -1)) {
            meanings.put(name, meaning);
        }
    }

    private Consumer<EventLine> unlessFailed(Consumer<EventLine> meaning) {
        return event -> {
            if (event.signed("ret") < 0) {
                skip.accept("failed calls");
            } else {
                meaning.accept(event);
            }
        };
    }

    private void call(Witness witness, EventLine e) {
        transfers.call(witness, e.timeUs(), named(e, "offset"), e.whole("offset"), e.whole("bytes"), e.whole("i_size"));
    }

    /** Major number 0 is for tmpfs, FUSE and the like, and the first inodes are the file system's own. */
    private void pageAdded(EventLine e) {
        long device = e.device();
        long number = e.hex("ino");
        long order = e.has("order") ? e.whole("order") : 0;
        if (order > LARGEST_FOLIO_ORDER) {
            throw e.bad("has an order that is too large");
        }
        if (device < BlockEvent.device(1, 0) || number <= LAST_METADATA_INODE) {
            skip.accept("cached pages of no stored file");
        } else {
            transfers.pageAdded(
                    e.timeUs(), trace.inodes.on(device, number), e.whole("ofs"), (long) PAGE_BYTES << order);
        }
    }

    private void pagesRead(EventLine e, String firstPage, long pages) {
        long first = e.whole(firstPage);
        if (Math.max(first, pages) > Long.MAX_VALUE / PAGE_BYTES) {
            throw e.bad("has a page that is too large");
        }
        trace.add(Operation.READ, Witness.PAGE_READ, e.timeUs(), file(e), first * PAGE_BYTES, pages * PAGE_BYTES);
    }

    private void direct(Witness witness, EventLine e, long bytes) {
        transfers.direct(witness, (e.whole("rw") & 1) != 0, e.timeUs(), file(e), e.whole("pos"), bytes);
    }

    private void exactSync(EventLine e) {
        add(e.whole("datasync") == 0 ? Operation.SYNC : Operation.DATASYNC, Witness.EXACT_SYNC, e, file(e));
    }

    /** That its number is given out again shows that the file before is gone. */
    private void create(EventLine e) {
        TracedFile before = trace.inodes.holder(e.device(), e.whole("ino"));
        if (before != null && !before.deleted && !before.unlinked) {
            add(Operation.DELETE, Witness.SOLE, e, before);
        }
        TracedFile file = trace.inodes.create(e.device(), e.whole("ino"));
        file.size = 0;
        file.end = 0;
        add(Operation.CREATE, Witness.SOLE, e, file);
    }

    /** A deleted file is truncated as it is evicted. */
    private void truncate(Witness witness, EventLine e, long size) {
        TracedFile file = lastFile(e);
        if (file.deleted) {
            skip.accept(FileTrace.REPEATS);
        } else {
            transfers.truncate(witness, e.timeUs(), file, size);
        }
    }

    private void punch(Witness witness, EventLine e, boolean zeroes) {
        if (zeroes) {
            trace.add(Operation.PUNCH, witness, e.timeUs(), file(e), e.whole("offset"), e.whole("len"));
        } else {
            skip.accept("allocations");
        }
    }

    private void unlink(Witness witness, EventLine e) {
        TracedFile file = file(e);
        file.unlinked = true;
        add(Operation.DELETE, witness, e, file);
    }

    /** An inode that still has a name has only left the memory. */
    private void evict(EventLine e, long links) {
        TracedFile file = lastFile(e);
        file.witnesses.add(Witness.EVICTION);
        if (links > 0 || file.deleted) {
            skip.accept(links > 0 ? "evictions of live files" : FileTrace.REPEATS);
        } else {
            file.deleted = true;
            add(Operation.DELETE, Witness.EVICTION, e, file);
        }
    }

    private void add(Operation op, Witness witness, EventLine e, TracedFile file) {
        trace.add(op, witness, e.timeUs(), file, 0, 0);
    }

    private TracedFile file(EventLine e) {
        return trace.inodes.on(e.device(), e.whole("ino"));
    }

    private TracedFile lastFile(EventLine e) {
        return trace.inodes.lastOn(e.device(), e.whole("ino"));
    }

    private TracedFile named(EventLine e, String keyAfterPath) {
        return trace.inodes.at(e.between("entry_name", keyAfterPath), e.whole("ino"), e.whole("i_size"));
    }
}
