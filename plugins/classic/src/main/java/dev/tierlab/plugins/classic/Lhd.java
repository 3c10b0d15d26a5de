package dev.tierlab.plugins.classic;

import static dev.tierlab.api.collect.PageList.NONE;
import static dev.tierlab.plugins.classic.HitDensities.AGES;
import static dev.tierlab.plugins.classic.HitDensities.DECAY;

import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.pf4j.Extension;

/**
 * Least hit density. Pages are classed by the ages of their last two hits, and each class learns its
 * {@link HitDensities}. The victim is the page of a random sample that promises the fewest hits for the room that it
 * will take. A few explorers are spared, so that great ages are seen too.
 */
@Extension
@PolicyInfo(
        name = "lhd",
        summary = "Evicts the sampled page with the fewest hits to expect for the time that it would stay",
        source = "The authors' code for \"LHD: Improving Cache Hit Rate by Maximizing Hit Density\", NSDI 2018")
public final class Lhd implements Replacement {
    private static final int CLASSES = 16;
    private static final int SUSPECTS = 8;
    private static final int ONE_EXPLORER_IN = 32;
    private static final int FRAMES_FOR_AN_EXPLORER = 100;
    private static final int EXPLORING_UPDATES = 50;

    /** The ages told apart span this many cache sizes of accesses at least. */
    private static final int SPAN = 100;

    private final HitDensities[] classes = new HitDensities[CLASSES];
    private final SplittableRandom random;
    private final int samples;
    private final int ageShift;
    private final long interval;
    private final float pageSize;

    /** The cached pages, with no gaps, to draw from. */
    private final int[] cached;

    // By page.
    private final int[] places;
    private final long[] accessedAt;
    private final short[] lastHitAge;
    private final byte[] classOf;
    private final boolean[] explores;

    /** The latest new pages that looked worse than the usual victim. They join every sample. */
    private final int[] suspects = new int[SUSPECTS];

    private int nextSuspect;
    private float usualVictimDensity;
    private int size;
    private int spareExplorers;
    private long now;
    private long untilUpdate;
    private long updates;

    public Lhd(
            Cache cache,
            @Parameter(name = "samples", defaultValue = "32", min = 1, help = "the pages drawn for each eviction")
                    int samples,
            @Parameter(
                            name = "interval",
                            defaultValue = "1048576",
                            min = 1,
                            help = "the accesses from one update of the densities to the next")
                    long interval,
            @Parameter(
                            name = "age_shift",
                            defaultValue = "0",
                            min = 0,
                            max = 40,
                            help = "a step of age is 2 to this power accesses; 0 is the authors' rule for the size")
                    int ageShift,
            @Parameter(name = "seed", defaultValue = "0", help = "the seed of the random draws") long seed) {
        int capacity = cache.capacity();
        this.samples = samples;
        double rate = cache.sampleRate();
        this.interval = Math.max(1, Math.round(interval * rate));
        int wholeShift = ageShift > 0 ? ageShift : ageShiftFor((long) (capacity / rate));
        this.ageShift = Math.max(0, wholeShift + (int) Math.round(Math.log(rate) / Math.log(2)));
        untilUpdate = this.interval;
        random = new SplittableRandom(seed);
        pageSize = cache.pageSize();
        spareExplorers = 1 + (capacity - 1) / FRAMES_FOR_AN_EXPLORER;
        cached = new int[Math.min(capacity, cache.pageCount())];
        places = new int[cache.pageCount()];
        accessedAt = new long[cache.pageCount()];
        lastHitAge = new short[cache.pageCount()];
        classOf = new byte[cache.pageCount()];
        explores = new boolean[cache.pageCount()];
        Arrays.setAll(classes, unused -> new HitDensities());
        Arrays.fill(places, NONE);
        Arrays.fill(suspects, NONE);
    }

    @Override
    public void hit(int page) {
        int age = ageOf(page);
        classes[classOf[page]].countHit(age);
        classOf[page] = classFor(age + lastHitAge[page]);
        lastHitAge[page] = (short) age;
        stopExploring(page);
        startLife(page);
        tick();
    }

    @Override
    public int evict() {
        int victim = NONE;
        float least = Float.POSITIVE_INFINITY;
        for (int draw = 0; draw < samples; draw++) {
            int page = cached[random.nextInt(size)];
            float density = densityOf(page);
            if (density < least) {
                victim = page;
                least = density;
            }
        }
        for (int page : suspects) {
            if (page != NONE && places[page] != NONE && densityOf(page) < least) {
                victim = page;
                least = densityOf(page);
            }
        }
        usualVictimDensity = DECAY * usualVictimDensity + (1 - DECAY) * least;
        classes[classOf[victim]].countEviction(ageOf(victim));
        remove(victim);
        return victim;
    }

    @Override
    public void insert(int page) {
        places[page] = size;
        cached[size++] = page;
        classOf[page] = 0;
        lastHitAge[page] = 0;
        boolean drawn = startLife(page);
        if (!drawn && densityOf(page) < usualVictimDensity) {
            suspects[nextSuspect] = page;
            nextSuspect = (nextSuspect + 1) % SUSPECTS;
        }
        tick();
    }

    @Override
    public void remove(int page) {
        stopExploring(page);
        int moved = cached[--size];
        cached[places[page]] = moved;
        places[moved] = places[page];
        places[page] = NONE;
    }

    /** Tells whether the page was drawn to explore, which it does if there is a frame for that. */
    private boolean startLife(int page) {
        accessedAt[page] = now;
        boolean drawn = random.nextInt(ONE_EXPLORER_IN) == 0;
        if (drawn && spareExplorers > 0 && updates < EXPLORING_UPDATES) {
            explores[page] = true;
            spareExplorers--;
        }
        return drawn;
    }

    private void stopExploring(int page) {
        if (explores[page]) {
            explores[page] = false;
            spareExplorers++;
        }
    }

    private void tick() {
        now++;
        if (--untilUpdate == 0) {
            for (HitDensities each : classes) {
                each.update();
            }
            updates++;
            untilUpdate = interval;
        }
    }

    /** In hits for a byte and a step of age, so the 1 that an explorer gets outweighs any of them. */
    private float densityOf(int page) {
        int age = ageOf(page);
        if (age == AGES - 1) {
            return -Float.MAX_VALUE;
        }
        float density = updates == 0 ? (classOf[page] + 1f) / (age + 1) : classes[classOf[page]].at(age);
        return density / pageSize + (explores[page] ? 1 : 0);
    }

    private int ageOf(int page) {
        return (int) Math.min(AGES - 1, (now - accessedAt[page]) >> ageShift);
    }

    /** How often the sum of two hits' ages can be doubled before it is beyond all ages. */
    private static byte classFor(int ages) {
        return (byte) (ages == 0 ? CLASSES - 1 : Integer.SIZE - Integer.numberOfLeadingZeros((AGES - 1) / ages));
    }

    private static int ageShiftFor(long capacity) {
        int shift = 1;
        while ((long) AGES << shift < SPAN * capacity) {
            shift++;
        }
        return shift;
    }
}
