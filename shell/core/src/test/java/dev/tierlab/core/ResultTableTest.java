package dev.tierlab.core;

import static dev.tierlab.core.TextTables.parse;
import static dev.tierlab.core.TextTables.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultTableTest {
    private final ResultTable table = parse("""
            trace policy capacity capacity_pages erases hit_ratio
            a     lru    10%      10             2      0.5
            a     arc    10%      10             2      0.75
            a     nbm    10%      10             1      0.25
            b     lru    10%      20             8      0.5
            b     arc    10%      20             0      -
            b     nbm    10%      20             9      0.25""");

    @Test
    void aFilterTakesValuesListsComparisonsAndRanges() {
        assertThat(erases(Map.of("trace", "b", "policy", List.of("lru", "nbm"))))
                .containsExactly("8", "9");
        assertThat(erases(Map.of("capacity", Size.percent(10), "erases", 2))).containsExactly("2", "2");
        assertThat(erases(Map.of("hit_ratio", "> 0.5"))).containsExactly("2");
        assertThat(erases(Map.of("hit_ratio", "<=0.25"))).containsExactly("1", "9");
        assertThat(erases(Map.of("erases", "2..8"))).containsExactly("2", "2", "8");
        assertThat(erases(Collections.singletonMap("hit_ratio", null))).containsExactly("0");
        assertThat(rows(table.dropWhere(Map.of("hit_ratio", ">0")).select("erases")))
                .containsExactly("0");
    }

    @Test
    void aFilterRefusesWhatCanOnlyBeASlip() {
        assertThatThrownBy(() -> erases(Map.of("polcy", "lru"))).hasMessageContaining("did you mean 'policy'?");
        assertThatThrownBy(() -> erases(Map.of("policy", "nmb"))).hasMessageContaining("did you mean 'nbm'?");
        assertThatThrownBy(() -> erases(Map.of("erases", "many"))).hasMessageContaining("holds numbers");
    }

    @Test
    void aGeometricMeanIsZeroWithAZeroAndMissingWithAMissingValue() {
        ResultTable means = table.geomean();

        assertThat(rows(means.select("trace", "policy", "capacity", "capacity_pages", "hit_ratio")))
                .containsExactly("geomean lru 10% - 0.5", "geomean arc 10% - -", "geomean nbm 10% - 0.25");
        assertThat(means.doubleColumn("erases").asDoubleArray()).containsExactly(new double[] {4, 0, 3}, within(1e-12));
        assertThat(rows(table.mean().select("erases"))).containsExactly("5", "1", "5");
    }

    @Test
    void aMeanOverFewerTracesThanTheOthersIsRefused() {
        ResultTable gap = table.dropWhere(Map.of("trace", "b", "policy", "nbm"));

        assertThatThrownBy(gap::geomean).hasMessageContaining("policy nbm has 0 for trace b");
        assertThatThrownBy(table.select("trace", "erases")::geomean).hasMessageContaining("call it before select");
    }

    @Test
    void aMeanIsOverSettingsAndNotOfOneMeasure() {
        assertThatThrownBy(() -> table.mean("erases")).hasMessageContaining("'erases' is a measure");
    }

    @Test
    void ranksAreWithinATraceAndTiesShareOne() {
        assertThat(rows(table.rank("erases").select("rank", "trace", "policy")))
                .containsExactly("1 a nbm", "2 a lru", "2 a arc", "1 b arc", "2 b lru", "3 b nbm");
        assertThat(rows(table.rank("erases", "capacity").select("rank"))).containsExactly("1", "2", "3", "3", "5", "6");
    }

    @Test
    void aHigherHitRatioRanksFirstUnlessToldOtherwiseAndAMissingOneHasNoRank() {
        assertThat(rows(table.rank("hit_ratio").select("rank", "policy")))
                .containsExactly("1 arc", "2 lru", "3 nbm", "1 lru", "2 nbm", "- arc");
        assertThat(rows(table.rank("min:hit_ratio").select("policy"))).startsWith("nbm", "lru", "arc");
    }

    @Test
    void theParetoFrontDropsWhatIsBeatenInOneGoalAndEqualledInTheRest() {
        assertThat(rows(table.pareto(List.of("erases", "hit_ratio")).select("trace", "policy")))
                .containsExactly("a nbm", "a arc", "b lru");
    }

    @Test
    void capacitiesCompeteOnlyWhenSizeIsAGoal() {
        ResultTable sizes = parse("""
                policy capacity capacity_pages erases
                lru    1p       1              9
                lru    2p       2              5
                lru    3p       3              5""");

        assertThat(sizes.pareto(List.of("erases")).rowCount()).isEqualTo(3);
        assertThat(rows(sizes.pareto(List.of("capacity_pages", "erases")).select("capacity")))
                .containsExactly("1p", "2p");
    }

    @Test
    void aPivotKeepsTheTablesOrderAndLeavesGapsMissing() {
        ResultTable wide = table.dropWhere(Map.of("erases", 0)).pivot("policy", "erases");

        assertThat(wide.columnNames()).containsExactly("trace", "capacity", "lru", "arc", "nbm");
        assertThat(rows(wide)).containsExactly("a 10% 2 2 1", "b 10% 8 - 9");
    }

    @Test
    void aPivotNeverMergesTwoValues() {
        assertThatThrownBy(() -> table.pivot("policy", "erases", "capacity"))
                .hasMessageContaining("add 'trace' to its rows");
    }

    @Test
    void aPolicyThatAloneRanOnTwoHierarchiesGetsAColumnForEach() {
        ResultTable wide = TextTables.parse("""
     policy hierarchy capacity erases
     lru    today     10%      4
     lru    hybrid    10%      3
     nbm    hybrid    10%      2""").pivot("policy", "erases");

        assertThat(wide.columnNames()).containsExactly("capacity", "lru, today", "lru, hybrid", "nbm");
        assertThat(rows(wide)).containsExactly("10% 4 3 2");
        assertThat(wide.name()).isEqualTo("[erases]");
    }

    @Test
    void aSweptParameterServesAsAColumn() {
        ResultTable sweep = TextTables.parse("""
     policy           capacity erases
     cflru:window=0.1 4MiB     4
     cflru:window=0.3 4MiB     3""");

        assertThat(rows(sweep.select("policy", "window"))).containsExactly("cflru 0.1", "cflru 0.3");
        assertThat(rows(sweep.where(Map.of("window", 0.3, "capacity", "4MB"))))
                .containsExactly("cflru:window=0.3 4MiB 3");
        assertThat(sweep.where(Map.of("window", "> 0.2", "policy", "cflru:window=0.3"))
                        .rowCount())
                .isEqualTo(1);
        assertThat(sweep.pivot("window", "erases").columnNames()).containsExactly("capacity", "0.1", "0.3");
        assertThat(sweep.columnCount()).isEqualTo(3);
    }

    @Test
    void aSavedPivotHasOneFormatForItsValuesAndAnotherForARowsLabel(@TempDir Path folder) {
        ResultTable wide = TextTables.parse("""
     policy hit_ratio erases
     lru    0.9593    1
     nbm    0.9593    0.25""").pivot("policy", "erases", "hit_ratio");

        assertThat(wide.save(folder.resolve("t.md"))).content().contains("0.9593 | 1.000 | 0.250 |");
    }

    private List<String> erases(Map<String, ?> conditions) {
        return rows(table.where(conditions).select("erases"));
    }
}
