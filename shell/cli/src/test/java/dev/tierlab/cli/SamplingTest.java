package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a sample is asked for, shown and refused. */
class SamplingTest {
    @TempDir
    static Path folder;

    private static Path trace;

    @BeforeAll
    static void writeTwoPassesOverTenThousandPages() throws IOException {
        trace = Files.writeString(
                folder.resolve("t.csv"), "time,op,file,offset,size\n0,read,f,0,40960000\n1,write,f,0,40960000\n");
    }

    @Test
    void theTableSaysThatItIsAnEstimateAndGivesItsError() {
        Ran ran = sim("--policy lru --dram 200% --sample 10%");

        assertThat(ran.out()).containsPattern("sample +hit_ratio +hit_ratio_low +hit_ratio_high");
        assertThat(ran.err()).contains("these are estimates from 10% of the pages");
        assertThat(sim("--policy lru --dram 200% --format csv").out()).doesNotContain("sample", "_low");
    }

    @Test
    void anotherSeedGivesAnotherSampleAndSaysSo() {
        String command = "--policy lru --dram 50% --sample 10% --columns sample,misses,misses_low --format csv";

        assertThat(sim(command + " --sample-seed 2").rows().get(0))
                .containsEntry("sample", "10% seed=2")
                .doesNotContainEntry("misses_low", sim(command).rows().get(0).get("misses_low"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --dram 50% --sample 0.01                       | a share of the pages in percent, such as 1%
            --dram 50% --sample 100%                       | above 0% and up to 50%
            --dram 50% --sample-seed 2                     | --sample-seed needs --sample
            --dram 50% --columns hit_ratio_low             | the column hit_ratio_low needs a sample
            --dram 50% --sample 1%                         | pages, and needs 256; sample
            --dram 1000p --sample 10%                      | scaled to 100, and a sample needs 128; sample 20%
            --dram 50% --nvm 64p --sample 10%              | the 64 pages of nvm would be scaled to 6
            --dram 50% --sample 10% --os linux-ext4        | unsound with an operating system
            --dram 50% --sample 10% --clock                | unsound with the clock
            --dram 50% --sample 10% --storage nexus5-emmc  | unsound with a drive that turns the clock on
            --dram 50% --sample 10% --storage nand-bast    | unsound with device 'nand-bast'
            --dram 50% --sample 10% --cache 80%            | unsound with a cache drive
            --dram 50% --sample 10% --zram 10%             | unsound with zram
            --dram 50% --sample 10% --warm-up 2            | the warm-up takes all 2 requests
            --dram 50% --sample 10% --columns energy_uj    | a sample cannot give the column energy_uj
            --dram 50% --sample 10% --output-trace out.csv | a sample cannot give an output trace
            """)
    void whatIsUnsoundIsRefused(String options, String why) {
        Ran ran = sim("--policy lru " + options);

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains(why);
    }

    @Test
    void savedEstimatesKeepTheirErrorAndARatioOfThemHasNone() {
        Ran ran = Ran.script(folder, """
                def results = experiment {
                    traces args[0]
                    capacities 50.percent
                    sample 10.percent, seed: 3
                    on hierarchy('h') { dram() }, 'lru', 'min'
                    output args[1]
                }.run()
                def saved = load(args[1])
                assert saved.column('misses_high').asList() == results.column('misses_high').asList()
                assert saved.provenance().toString().contains('10% seed=3')
                assert !saved.relativeTo('lru').containsColumn('misses_high')
                assert !saved.mean().containsColumn('misses_high')
                [{ results.bound() }, { results.tiers() }, { results.intervals() }].each { part ->
                    try { part() } catch (refusal) { println refusal.message }
                }
                """, trace, folder.resolve("r.csv"));

        assertThat(ran.out().lines())
                .as(ran.err())
                .hasSize(3)
                .allMatch(line -> line.startsWith("a sample cannot give"));
    }

    private static Ran sim(String options) {
        return Ran.extending(List.of("sim", "--trace", trace), (Object[]) options.split(" +"));
    }
}
