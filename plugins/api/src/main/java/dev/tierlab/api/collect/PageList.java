package dev.tierlab.api.collect;

/**
 * A doubly linked list of distinct pages, in which every operation takes constant time.
 *
 * <p>As an LRU list or a queue, its first page is the oldest. As a CLOCK ring, its first page is under the hand:
 * {@link #addLast} puts a page behind the hand, and {@code moveToLast(first())} moves the hand on.
 */
public final class PageList {
    /** Stands for no page. */
    public static final int NONE = -1;

    // A node is a pair of neighbouring slots, so both its links share a cache line. Node 0 means "not on the list".
    private static final int HEAD = nodeOf(NONE);
    private static final int NEXT = 0;
    private static final int PREVIOUS = 1;

    private final int[] links;
    private int size;

    /** An empty list for the pages from 0 to {@code pageCount - 1}. */
    public PageList(int pageCount) {
        links = new int[nodeOf(pageCount)];
        links[HEAD + NEXT] = HEAD;
        links[HEAD + PREVIOUS] = HEAD;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean contains(int page) {
        return page != NONE && links[nodeOf(page) + NEXT] != 0;
    }

    /** The first page, or {@link #NONE}. */
    public int first() {
        return pageOf(links[HEAD + NEXT]);
    }

    /** The last page, or {@link #NONE}. */
    public int last() {
        return pageOf(links[HEAD + PREVIOUS]);
    }

    /** The page after one that is on the list, or {@link #NONE}. */
    public int next(int page) {
        return pageOf(links[listed(page) + NEXT]);
    }

    /** The page before one that is on the list, or {@link #NONE}. */
    public int previous(int page) {
        return pageOf(links[listed(page) + PREVIOUS]);
    }

    /** The first page that is neither of these two, or {@link #NONE}. */
    public int firstExcept(int spared, int alsoSpared) {
        int page = first();
        while (page != NONE && (page == spared || page == alsoSpared)) {
            page = next(page);
        }
        return page;
    }

    public void addFirst(int page) {
        add(page, links[HEAD + NEXT]);
    }

    public void addLast(int page) {
        add(page, HEAD);
    }

    /** Makes the page the last, whether or not it was on the list. */
    public void moveToLast(int page) {
        int node = nodeOf(page);
        if (contains(page)) {
            unlink(node);
            link(node, HEAD);
        } else {
            addLast(page);
        }
    }

    /** Takes the page off the list, and tells whether it was on it. */
    public boolean remove(int page) {
        if (!contains(page)) {
            return false;
        }
        int node = nodeOf(page);
        unlink(node);
        links[node + NEXT] = 0;
        size--;
        return true;
    }

    public int removeFirst() {
        return removeEnd(first());
    }

    public int removeLast() {
        return removeEnd(last());
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("[");
        for (int page = first(); page != NONE; page = next(page)) {
            text.append(page == first() ? "" : ", ").append(page);
        }
        return text.append(']').toString();
    }

    private int removeEnd(int page) {
        if (!remove(page)) {
            throw new IllegalStateException("the list is empty");
        }
        return page;
    }

    private void add(int page, int successor) {
        int node = nodeOf(page);
        if (links[node + NEXT] != 0) {
            throw new IllegalStateException(page == NONE ? "NONE is no page" : "page " + page + " is already listed");
        }
        link(node, successor);
        size++;
    }

    private void link(int node, int successor) {
        int predecessor = links[successor + PREVIOUS];
        links[node + NEXT] = successor;
        links[node + PREVIOUS] = predecessor;
        links[predecessor + NEXT] = node;
        links[successor + PREVIOUS] = node;
    }

    private void unlink(int node) {
        int successor = links[node + NEXT];
        int predecessor = links[node + PREVIOUS];
        links[predecessor + NEXT] = successor;
        links[successor + PREVIOUS] = predecessor;
    }

    private int listed(int page) {
        if (!contains(page)) {
            throw new IllegalStateException("page " + page + " is not on the list");
        }
        return nodeOf(page);
    }

    private static int nodeOf(int page) {
        return 2 * page + 4;
    }

    private static int pageOf(int node) {
        return (node >> 1) - 2;
    }
}
