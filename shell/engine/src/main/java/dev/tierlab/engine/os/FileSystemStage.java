package dev.tierlab.engine.os;

import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.os.FileSystemModel;
import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.config.OsConfig;
import dev.tierlab.engine.drive.BackingStore;
import dev.tierlab.engine.drive.WriteCause;
import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.engine.metrics.OsCounts;
import dev.tierlab.engine.os.MountedVolume.Command;
import dev.tierlab.engine.pages.PageStates;
import dev.tierlab.engine.state.CurrentAccess;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.Extent;
import dev.tierlab.engine.trace.PageTable;

/** The stage between the cache and the drives: it tells the file system of each page, and does its metadata I/O. */
public final class FileSystemStage implements BackingStore {
    final Mount mount;
    final Machine machine;
    final OsCounts counts;
    private final BackingStore next;
    private final FileSystemModel fileSystem;
    private final MountedVolume volume;
    private final PageTable pages;
    private final PageStates states;
    private final CurrentAccess access;

    private final boolean cachesMetadata;
    private final boolean absorbsWrites;
    private final int metadataFile;

    /** The metadata's pages have the last ids. */
    private final int firstMetadataPage;

    /** The page of metadata that is getting a frame with no read. */
    private int held = PageList.NONE;

    private boolean wroteSinceFlush;
    private boolean evictedDirty;

    public FileSystemStage(Mount mount, ReplayState replay, Machine machine, BackingStore next, OsCounts counts) {
        this.mount = mount;
        this.machine = machine;
        this.next = next;
        this.counts = counts;
        fileSystem = mount.fileSystem;
        volume = mount.volume;
        pages = replay.trace().pages();
        states = replay.states();
        access = replay.access();
        cachesMetadata = mount.config.cachesMetadata();
        absorbsWrites = machine.nvmPages() > 0;
        metadataFile = mount.metadataFile();
        firstMetadataPage = pages.count() - volume.mount();
        for (int page = 0; page < firstMetadataPage; page++) {
            if (pages.numberOf(page) * OsConfig.PAGE_SIZE >= volume.sizeOf(pages.fileOf(page))) {
                states.put(page, PageStates.BLANK);
            }
        }
        for (int file = 0; file < metadataFile; file++) {
            long firstBlank = -Math.floorDiv(-Math.max(0, volume.sizeOf(file)), OsConfig.PAGE_SIZE);
            replay.unnamed().changed(new Extent(file, firstBlank, Extent.END), true);
        }
    }

    @Override
    public void read(int page, boolean anonymous) {
        boolean isMetadata = page >= firstMetadataPage;
        if (isMetadata ? page != held : fileSystem.fetching(pages.fileOf(page), pages.numberOf(page))) {
            if ((isMetadata || access.isPrefetch()) && !next.holds(page)) {
                counts.add(isMetadata ? Metric.DRIVE_PAGES_READ_METADATA : Metric.DRIVE_PAGES_READ_AHEAD);
            }
            next.read(page, anonymous);
        }
    }

    @Override
    public void write(int page, boolean anonymous, WriteCause cause) {
        boolean isMetadata = page >= firstMetadataPage;
        evictedDirty |= cause == WriteCause.EVICTION;
        if (isMetadata
                || fileSystem.storing(pages.fileOf(page), pages.numberOf(page), states.has(page, PageStates.BLANK))) {
            wroteSinceFlush = true;
            next.write(page, anonymous, isMetadata ? volume.causeOf(page - firstMetadataPage) : cause);
        }
    }

    @Override
    public void readPadding(int block, int index, boolean anonymous) {
        next.readPadding(block, index, anonymous);
    }

    @Override
    public void writePadding(int block, int index, boolean anonymous) {
        wroteSinceFlush = true;
        next.writePadding(block, index, anonymous);
    }

    @Override
    public void trim(int page, boolean anonymous) {
        next.trim(page, anonymous);
    }

    @Override
    public void flush() {
        wroteSinceFlush = false;
        next.flush();
    }

    /** Whether a dirty page has been evicted since this was last asked. */
    boolean takeDirtyEviction() {
        boolean evicted = evictedDirty;
        evictedDirty = false;
        return evicted;
    }

    /** Does what the file system has asked for, and whatever that makes it ask for. */
    void drain(CacheControl cache, boolean forSync) {
        boolean unsynced = false;
        while (!volume.isIdle()) {
            Command command = volume.nextCommand();
            int page = firstMetadataPage + volume.poll();
            if (command != Command.FLUSH) {
                transfer(cache, command, page);
                unsynced |= cachesMetadata && command == Command.WRITE;
            }
            // Metadata is ordered by its flushes, so in the cache too it must be durable before each, and at the end.
            if (unsynced && (command == Command.FLUSH || volume.isIdle())) {
                cache.writeBack(metadataFile, WriteCause.SYNC);
                unsynced = false;
            }
            // Where NVM has taken everything, the drive has nothing to flush.
            if (command == Command.FLUSH && (wroteSinceFlush || !absorbsWrites)) {
                flush();
                if (forSync) {
                    counts.add(Metric.DRIVE_FLUSHES_SYNC);
                }
            }
        }
    }

    private void transfer(CacheControl cache, Command command, int page) {
        if (command == Command.WRITE && !cachesMetadata) {
            write(page, false, WriteCause.METADATA);
        } else {
            held = command == Command.HOLD ? page : PageList.NONE;
            cache.access(page, command == Command.WRITE, CurrentAccess.Origin.METADATA);
            held = PageList.NONE;
        }
    }
}
