package dev.tierlab.engine.trace;

import dev.tierlab.api.BadInputException;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A trace ready to replay. It is immutable, and any number of replays may share it at once. */
public final class PagedTrace {
    /**
     * The first four include every operation that is a kind of theirs. Reads, writes and the direct ones among them
     * count page accesses, not requests.
     */
    public record Totals(long reads, long writes, long syncs, long deletes, long direct, long fileOperations) {
        /** Whether any request can flush or drop a part of a file. */
        public boolean reachesIntoFiles() {
            return direct + fileOperations > 0;
        }
    }

    private final Geometry geometry;
    private final EventLog events;
    private final PageTable pages;
    private final Totals totals;
    private final List<UnseenIo> unseen;
    private final BooleanSupplier overwritten;
    private volatile @Nullable FileOrder fileOrder;
    private @Nullable NextAccesses nextAccesses;
    private @Nullable FileHistory fileHistory;
    private final Map<Widening, SoftReference<PagedTrace>> widened = new HashMap<>();

    PagedTrace(Geometry geometry, EventLog events, PageTable pages, Totals totals, List<UnseenIo> unseen) {
        this(geometry, events, pages, totals, unseen, () -> false);
    }

    PagedTrace(
            Geometry geometry,
            EventLog events,
            PageTable pages,
            Totals totals,
            List<UnseenIo> unseen,
            BooleanSupplier overwritten) {
        this.overwritten = overwritten;
        this.geometry = geometry;
        this.events = events;
        this.pages = pages;
        this.totals = totals;
        this.unseen = unseen;
    }

    public Geometry geometry() {
        return geometry;
    }

    public EventLog events() {
        return events;
    }

    public PageTable pages() {
        return pages;
    }

    public Totals totals() {
        return totals;
    }

    public List<UnseenIo> unseen() {
        return unseen;
    }

    /** Refuses events that are mapped from a file that has since been written over. */
    public void checkIntact() {
        if (overwritten.getAsBoolean()) {
            throw new BadInputException("the trace's file was written over while it was in use; run this again");
        }
    }

    /** About how much of the heap it takes, once its file order is built. */
    public long heapBytes() {
        return events.heapBytes() + 28L * pages.count();
    }

    /** The requests again, as they were before they were split into pages. */
    public Requests requests() {
        return new Requests(this);
    }

    /** Built when first asked for: a replay with no syncs, deletes or blocks never needs it. */
    public FileOrder fileOrder() {
        FileOrder built = fileOrder;
        return built != null ? built : buildFileOrder();
    }

    /** Built when first asked for: only offline policies need it. */
    public synchronized NextAccesses nextAccesses() {
        if (nextAccesses == null) {
            nextAccesses = new NextAccesses(this);
        }
        return nextAccesses;
    }

    /** Built when first asked for: only an operating system needs it. */
    public synchronized FileHistory fileHistory() {
        if (fileHistory == null) {
            fileHistory = new FileHistory(this);
        }
        return fileHistory;
    }

    /** The same requests over more pages. Cells that widen it alike share one. */
    public synchronized PagedTrace widened(Widening widening) {
        SoftReference<PagedTrace> kept = widened.get(widening);
        PagedTrace wide = kept == null ? null : kept.get();
        if (wide == null) {
            wide = new PagedTrace(geometry, events, widening.of(this), totals, unseen, overwritten);
            widened.put(widening, new SoftReference<>(wide));
        }
        return wide;
    }

    /** The pages must be of the same size. */
    PagedTrace inBlocksOf(Geometry other) {
        return new PagedTrace(other, events, pages, totals, unseen, overwritten);
    }

    private synchronized FileOrder buildFileOrder() {
        if (fileOrder == null) {
            fileOrder = new FileOrder(pages, geometry.pagesPerBlock());
        }
        return fileOrder;
    }
}
