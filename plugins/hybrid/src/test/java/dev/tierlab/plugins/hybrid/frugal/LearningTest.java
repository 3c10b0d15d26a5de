package dev.tierlab.plugins.hybrid.frugal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LearningTest {
    @Test
    void everyAgeIsInABinThatIsAsWideAsItSays() {
        int[] ages = new int[Ages.binOf(1 << 12)];
        for (int age = 0; age < 1 << 12; age++) {
            ages[Ages.binOf(age)]++;
        }

        for (int bin = 0; bin < ages.length; bin++) {
            assertThat(Ages.widthOf(bin)).isEqualTo(ages[bin]);
        }
    }

    @Test
    void theIndexIsTheBestYieldOfAllAgesAtWhichToGiveUp() {
        int bins = 24;
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            float[] reached = new float[bins];
            float[] ended = new float[bins];
            float[] paid = new float[bins];
            Arrays.fill(reached, 10_000);
            for (int bin = 0; bin < bins; bin++) {
                ended[bin] = (float) Math.pow(9000, random.nextDouble());
                paid[bin] = ended[bin] * random.nextFloat();
            }
            LifeTable table = new LifeTable(bins, null);
            table.add(reached, ended, paid);
            table.estimate();
            float[] yields = new float[bins];

            new Gittins(bins).index(table, yields, 0);

            for (int bin = 0; bin < bins; bin++) {
                assertThat((double) yields[bin]).isCloseTo(bestYield(table, bin, bins), withinPercentage(0.01));
            }
        }
    }

    /**
     * A wait begins at each tick. One in four pays at age 20, and the rest never end, for longer than is remembered.
     */
    @Test
    void waitsThatNeverEndCountAgainstThoseThatPay() {
        Calendar calendar = new Calendar(1, 1);
        Census census = new Census(calendar);
        LifeTable table = new LifeTable(calendar.bins(), null);
        int[] roundOf = new int[20];

        for (int tick = 0; tick < 600_000; tick++) {
            if (tick >= 20 && tick % 4 == 0) {
                census.ended(roundOf[tick % 20], Ages.binOf(20), true);
            }
            census.began();
            roundOf[tick % 20] = calendar.round();
            if (calendar.tick()) {
                census.reportTo(table);
                table.estimate();
            }
        }

        for (int bin = 0; bin < Ages.binOf(200_000); bin++) {
            assertThat(table.payChance(bin))
                    .as("bin " + bin)
                    .isCloseTo(bin == Ages.binOf(20) ? 0.25f : 0, within(0.01f));
        }
    }

    private static double bestYield(LifeTable table, int from, int bins) {
        double best = 0;
        double payments = 0;
        double ticks = 0;
        double survival = 1;
        for (int bin = from; bin < bins; bin++) {
            payments += survival * table.payChance(bin);
            ticks += survival * Ages.widthOf(bin) * (1 - table.endChance(bin) / 2);
            survival *= 1 - table.endChance(bin);
            best = Math.max(best, payments / ticks);
        }
        return best;
    }
}
