package dev.tierlab.core;

import static dev.tierlab.core.TextTables.parse;
import static dev.tierlab.core.TextTables.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.api.BadInputException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RelativeToTest {
    private final ResultTable twoBaselines = parse("""
            trace policy hierarchy capacity erases
            a     lru    today     10%      100
            a     lru    hybrid    10%      50
            a     nbm    hybrid    10%      25""");

    private final ResultTable sweptStorage = parse("""
            policy hierarchy storage erases
            lru    today     nand    10
            lru    today     hdd     100
            arc    today     nand    5
            arc    today     hdd     25""");

    @Test
    void theBaselineMayRunOnAnotherHierarchyAndSettingsAreNotDivided() {
        ResultTable table = parse("""
                trace policy hierarchy capacity nvm_pages erases
                a     lru    today     10%      0         100
                a     nbm    hybrid    10%      9         25
                a     nbm    hybrid    50%      45        5
                a     lru    today     50%      0         10
                b     nbm    hybrid    10%      18        8
                b     lru    today     10%      0         4""");

        assertThat(rows(table.relativeTo("lru").select("nvm_pages", "erases")))
                .containsExactly("0 1", "9 0.25", "45 0.5", "0 1", "18 2", "0 1");
        assertThat(table.doubleColumn("erases").get(0)).isEqualTo(100);
    }

    @Test
    void aBaselineThatIsZeroOrMissingGivesAMissingValue() {
        ResultTable table = parse("""
                policy erases hits misses
                lru    0      -    4
                nbm    5      5    0""");

        assertThat(rows(table.relativeTo("lru"))).containsExactly("lru - - 1", "nbm - - 0");
    }

    @Test
    void aBaselineOnTwoHierarchiesIsAnErrorThatSaysHowToChoose() {
        assertThatThrownBy(() -> twoBaselines.relativeTo("lru"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "differ in hierarchy ('today', 'hybrid')",
                        "relativeTo('lru', hierarchy: 'today')",
                        "relativeTo('lru', per: ['capacity', 'hierarchy'])");
    }

    @Test
    void bothWaysToChooseWork() {
        assertThat(rows(twoBaselines
                        .relativeTo(Map.of("policy", "lru", "hierarchy", "today"))
                        .select("erases")))
                .containsExactly("1", "0.5", "0.25");
        assertThat(rows(twoBaselines
                        .relativeTo(Map.of("policy", "lru"), "capacity", "hierarchy")
                        .select("erases")))
                .containsExactly("1", "1", "0.5");
    }

    @Test
    void aSweptDeviceIsMatchedUnlessTheBaselineNamesOne() {
        assertThat(rows(sweptStorage.relativeTo("lru").select("erases"))).containsExactly("1", "1", "0.5", "0.25");
        assertThat(rows(sweptStorage
                        .relativeTo(Map.of("policy", "lru", "storage", "nand"))
                        .select("erases")))
                .containsExactly("1", "10", "0.5", "2.5");
    }

    @Test
    void theBaselineOnAnotherDeviceDoesNotStandInForOneThatWasLost() {
        ResultTable gap = sweptStorage.dropWhere(Map.of("policy", "lru", "storage", "hdd"));

        assertThatThrownBy(() -> gap.relativeTo("lru"))
                .hasMessageContaining("no baseline (lru) for policy arc, storage hdd");
    }

    @Test
    void capacitiesAreEqualByTheirPagesWhenTheyAreWrittenDifferently() {
        ResultTable table = parse("""
                policy hierarchy capacity  capacity_pages erases
                lru    today     4MiB      1024           10
                nbm    hybrid    2MiB+2MiB 1024           5
                nbm    hybrid    2MiB+4MiB 1536           1""");

        assertThat(rows(table.dropWhere(Map.of("capacity_pages", 1536))
                        .relativeTo("lru")
                        .select("erases")))
                .containsExactly("1", "0.5");
        assertThatThrownBy(() -> table.relativeTo("lru")).hasMessageContainingAll("no baseline", "2MiB+4MiB", "'per'");
    }

    @Test
    void theCallThatAnErrorSuggestsWorks() {
        ResultTable table = parse("""
    policy capacity dram_pages nvm_pages erases
    lru    1p       1          0         10
    lru    1p+4p    1          4         5
    lru    2p       2          0         8
    lru    2p+4p    2          4         2""");

        assertThatThrownBy(() -> table.relativeTo(Map.of("nvm_pages", 0))).hasMessageEndingWith("per: ['dram_pages'])");
        assertThat(rows(table.relativeTo(Map.of("nvm_pages", 0), "dram_pages").select("erases")))
                .containsExactly("1", "0.5", "1", "0.25");
    }

    @Test
    void equalDramAloneDoesNotMakeABaseline() {
        ResultTable table = parse("""
                policy dram_pages nvm_pages erases
                lru    10         0         50
                lru    100        0         10
                nbm    10         90        5""");

        assertThatThrownBy(() -> table.relativeTo("lru")).hasMessageContaining("2 rows could be the baseline");
    }

    @Test
    void variantsOfThePolicyMustBeChosenBetween() {
        ResultTable table = parse("""
                policy           erases
                cflru:window=0.1 4
                cflru:window=0.3 2""");

        assertThatThrownBy(() -> table.relativeTo("cflru")).hasMessageContaining("relativeTo('cflru:window=0.1')");
    }

    @Test
    void aMistypedBaselineGetsASuggestion() {
        assertThatThrownBy(() -> twoBaselines.relativeTo("lur")).hasMessageContaining("did you mean 'lru'?");
    }
}
