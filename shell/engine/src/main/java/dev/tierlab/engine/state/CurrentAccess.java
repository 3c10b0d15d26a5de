package dev.tierlab.engine.state;

import dev.tierlab.api.policy.Access;
import dev.tierlab.engine.drive.WriteCause;
import dev.tierlab.engine.trace.Event;
import dev.tierlab.engine.trace.EventLog;

/** Where a replay is, and the access that it is handling. */
public final class CurrentAccess implements Access {
    /** Who an access is for. */
    public enum Origin {
        REQUEST,
        /** A request's access to a page that was fetched ahead and has not been used yet. */
        FIRST_USE,
        READ_AHEAD,
        METADATA
    }

    private static final int NO_PAGE = -1;
    private static final long NO_TIMER = -1;

    private final EventLog log;
    private final int pageSize;

    private long position;
    private int page = NO_PAGE;
    private boolean write;
    private long range;
    private boolean unserved;
    private boolean declined;
    private boolean passing;
    private boolean shown;
    private WriteCause cause = WriteCause.EVICTION;

    private Origin origin = Origin.REQUEST;
    private long timerUs = NO_TIMER;
    private long countedTo = -1;
    private long request;

    CurrentAccess(EventLog log, int pageSize) {
        this.log = log;
        this.pageSize = pageSize;
    }

    /** The number, from 1, of the request being handled, or of the one that a periodic flush comes before. */
    public long request() {
        while (countedTo < position) {
            request += Event.startsRequest(log.eventAt(++countedTo)) ? 1 : 0;
        }
        return request;
    }

    @Override
    public int page() {
        return page;
    }

    @Override
    public boolean isWrite() {
        return write;
    }

    @Override
    public int offset() {
        return Event.bytesBefore(range);
    }

    @Override
    public int length() {
        return page == NO_PAGE ? 0 : lengthOf(range);
    }

    @Override
    public long timeUs() {
        if (timerUs != NO_TIMER) {
            return log.timeAt(0) + timerUs;
        }
        return log.hasTimes() ? log.timeAt(position) : 0;
    }

    /** Work is done between two requests, at this time from the first of the trace, until {@link #endTimer}. */
    public void startTimer(long sinceFirstUs) {
        timerUs = sinceFirstUs;
    }

    public void endTimer() {
        timerUs = NO_TIMER;
    }

    @Override
    public boolean isPrefetch() {
        return origin == Origin.READ_AHEAD;
    }

    public Origin origin() {
        return origin;
    }

    public void setOrigin(Origin newOrigin) {
        origin = newOrigin;
    }

    public long position() {
        return position;
    }

    public void moveTo(long newPosition) {
        position = newPosition;
    }

    /** As an {@link Event#range}. */
    public long range() {
        return range;
    }

    /** What a page that is stored now is counted under. */
    public WriteCause cause() {
        return cause;
    }

    public void setCause(WriteCause newCause) {
        cause = newCause;
    }

    public boolean isUnserved() {
        return unserved;
    }

    public void setUnserved(boolean isUnserved) {
        unserved = isUnserved;
    }

    /** The policy will not have the page that is being read ahead. */
    public void decline() {
        declined = true;
    }

    public boolean takeDeclined() {
        boolean was = declined;
        declined = false;
        return was;
    }

    /** Whether nothing of this page's old contents will survive the access. */
    public boolean overwrites(int somePage) {
        return write && range == Event.WHOLE_PAGE && somePage == page && unserved;
    }

    public int lengthOf(long someRange) {
        return pageSize - Event.bytesBefore(someRange) - Event.bytesAfter(someRange);
    }

    public void enter(int accessed, boolean isWrite, long accessedRange) {
        page = accessed;
        write = isWrite;
        range = accessedRange;
    }

    /** Until {@link #stopPassing}, accesses come by {@link #passBy}. */
    public void startPassing() {
        passing = true;
    }

    public void stopPassing() {
        passing = false;
    }

    /** Moves to an access. Most replacements never look at it, and then all but its position is spared. */
    public void passBy(long newPosition, int event, long accessedRange) {
        position = newPosition;
        if (shown) {
            enter(Event.subject(event), Event.isWrite(event), accessedRange);
        }
    }

    /** For a policy, which may first ask for it at any time. */
    public CurrentAccess show() {
        if (!shown) {
            shown = true;
            if (passing) {
                passBy(position, log.eventAt(position), log.rangeAt(position));
            }
        }
        return this;
    }

    public void leave() {
        page = NO_PAGE;
        write = false;
        range = Event.WHOLE_PAGE;
    }
}
