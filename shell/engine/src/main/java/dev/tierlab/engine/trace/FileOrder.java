package dev.tierlab.engine.trace;

import dev.tierlab.api.Blocks;
import dev.tierlab.api.collect.PageList;
import java.util.Arrays;

/**
 * A trace's pages ranked by file, then by page number, so that each file and each block is a run of ranks. The
 * anonymous pages of an address space rank after its others, and share no block with them.
 */
public final class FileOrder implements Blocks {
    /** From one rank up to, and without, another. */
    public record Ranks(int from, int to) {
        public boolean contains(int rank) {
            return rank >= from && rank < to;
        }
    }

    private final PageTable pages;
    private final int pagesPerBlock;
    private final int[] rankOf;
    private final int[] pageAt;

    private final int[] groupStarts;
    private final int[] blockOf;
    private final int[] blockStarts;
    private final boolean[] gapless;

    /** Each file's and then all, made once so that a sync allocates nothing. */
    private final Ranks[] fileRanks;

    FileOrder(PageTable pages, int pagesPerBlock) {
        this.pages = pages;
        this.pagesPerBlock = pagesPerBlock;
        rankOf = new int[pages.count()];
        pageAt = new int[pages.count()];

        blockOf = new int[pages.count()];
        groupStarts = new int[2 * pages.files().size() + 1];
        rankPages();
        blockStarts = numberBlocks();
        int files = pages.files().size();
        fileRanks = new Ranks[files + 1];
        for (int file = 0; file < files; file++) {
            fileRanks[file] = new Ranks(groupStarts[2 * file], groupStarts[2 * file + 2]);
        }
        fileRanks[files] = new Ranks(0, pages.count());
        gapless = new boolean[files];
        for (int file = 0; file < files; file++) {
            int length = groupStarts[2 * file + 1] - groupStarts[2 * file];
            gapless[file] = length > 0 && numberAt(groupStarts[2 * file + 1] - 1) == length - 1;
        }
    }

    public int rankOf(int page) {
        return rankOf[page];
    }

    public int pageAt(int rank) {
        return pageAt[rank];
    }

    /** The ranks of a file, or of {@link Event#EVERY_FILE}. */
    public Ranks ranksOf(int file) {
        return fileRanks[file == Event.EVERY_FILE ? fileRanks.length - 1 : file];
    }

    public Ranks ranksOfPage(int page) {
        return new Ranks(rankOf[page], rankOf[page] + 1);
    }

    /** Anonymous pages are in no extent. */
    public Ranks ranksOf(Extent extent) {
        return new Ranks(rankFrom(extent.file(), extent.from()), rankFrom(extent.file(), extent.to()));
    }

    /** A block's ranks run from here to the next block's start. */
    public int blockStart(int block) {
        return blockStarts[block];
    }

    public int indexInBlock(int page) {
        return (int) (pages.numberOf(page) % pagesPerBlock);
    }

    /** The page at this place in a block, or NONE if the trace does not name it. */
    public int pageIn(int block, int index) {
        for (int rank = blockStart(block); rank < blockStart(block + 1); rank++) {
            if (indexInBlock(pageAt(rank)) == index) {
                return pageAt(rank);
            }
        }
        return PageList.NONE;
    }

    /** The number in its file of a block's page, which the trace need not name. */
    public long pageNumber(int block, int index) {
        return numberOf(block) * pagesPerBlock + index;
    }

    public boolean isAnonymous(int block) {
        return pages.isAnonymous(firstPageOf(block));
    }

    @Override
    public int count() {
        return blockStarts.length - 1;
    }

    @Override
    public int pagesPerBlock() {
        return pagesPerBlock;
    }

    @Override
    public int blockOf(int page) {
        return blockOf[page];
    }

    @Override
    public int fileOf(int block) {
        return pages.fileOf(firstPageOf(block));
    }

    @Override
    public long numberOf(int block) {
        return pages.numberOf(firstPageOf(block)) / pagesPerBlock;
    }

    /** As {@link #find}, but with no search if the file has no gap between that page and another, or none at all. */
    public int findNear(int other, int file, long number) {
        int from = groupStarts[2 * file];
        int to = groupStarts[2 * file + 1];
        if (gapless[file]) {
            return number >= 0 && number < to - from ? pageAt[from + (int) number] : PageList.NONE;
        }
        long guess = rankOf[other] + number - pages.numberOf(other);
        return guess >= from && guess < to && numberAt((int) guess) == number
                ? pageAt[(int) guess]
                : find(file, number);
    }

    /** The page of a file that has this number, or NONE. */
    public int find(int file, long number) {
        int rank = rankFrom(file, number);
        return rank < groupStarts[2 * file + 1] && numberAt(rank) == number ? pageAt[rank] : PageList.NONE;
    }

    private int rankFrom(int file, long number) {
        int low = groupStarts[2 * file];
        int high = groupStarts[2 * file + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (numberAt(middle) < number) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private long numberAt(int rank) {
        return pages.numberOf(pageAt[rank]);
    }

    private int firstPageOf(int block) {
        return pageAt[blockStarts[block]];
    }

    private int groupOf(int page) {
        return 2 * pages.fileOf(page) + (pages.isAnonymous(page) ? 1 : 0);
    }

    private void rankPages() {
        for (int page = 0; page < pages.count(); page++) {
            groupStarts[groupOf(page) + 1]++;
        }
        for (int group = 1; group < groupStarts.length; group++) {
            groupStarts[group] += groupStarts[group - 1];
        }
        int[] filled = groupStarts.clone();
        for (int page : RadixSort.orderOf(pages.count(), pages::numberOf)) {
            rankOf[page] = filled[groupOf(page)]++;
            pageAt[rankOf[page]] = page;
        }
    }

    private int[] numberBlocks() {
        int[] starts = new int[pages.count() + 1];
        int blocks = 0;
        for (int rank = 0; rank < pages.count(); rank++) {
            if (rank == 0 || !shareBlock(pageAt[rank - 1], pageAt[rank])) {
                starts[blocks++] = rank;
            }
            blockOf[pageAt[rank]] = blocks - 1;
        }
        starts[blocks] = pages.count();
        return Arrays.copyOf(starts, blocks + 1);
    }

    private boolean shareBlock(int a, int b) {
        return groupOf(a) == groupOf(b) && pages.numberOf(a) / pagesPerBlock == pages.numberOf(b) / pagesPerBlock;
    }
}
