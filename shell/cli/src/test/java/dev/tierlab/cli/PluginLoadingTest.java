package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.catalogue.Catalogue;
import dev.tierlab.engine.policy.PolicyType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginLoadingTest extends PluginBench {

    private static final String RESULTS = """
            def results = { Object... policies ->
                experiment { traces 'loop.txt'; on hierarchy('h') { dram size: 2.pages }, policies }.run()
            }
            """;

    @Test
    void anInlineClassIsComparedWithABuiltInPolicy() {
        Ran ran = Ran.script(folder, MRU + RESULTS + "println results('lru', Mru).column('hits').asList()");
        assertThat(ran.out()).as(ran.err()).isEqualTo("[0, 2]\n");
    }

    @Test
    void anInlineClassNeedsNoConstructor() {
        Ran ran = Ran.script(folder, """
                @PolicyInfo(name = 'first') class First implements Replacement {
                    List<Integer> pages = []
                    void hit(int page) {}
                    void insert(int page) { pages << page }
                    void remove(int page) { pages.removeElement(page) }
                    int evict() { pages.pop() }
                }
                """ + RESULTS + "println results(First).column('misses').asList()");
        assertThat(ran.out()).as(ran.err()).isEqualTo("[6]\n");
    }

    @Test
    void aSlipInAnInlineClassIsReportedAtItsLine() {
        String slip = MRU.replace("removeLast", "removeLats") + RESULTS + "results(Mru)";
        assertThat(Ran.script(folder, slip).err()).contains("at request 3", "removeLats", "Mru.evict, line 8");
        assertThat(Ran.script(folder, "@CompileStatic " + slip.replace("def pages", "PageList pages"))
                        .err())
                .contains("study.groovy:8:", "removeLats");
    }

    @Test
    void aCopiedClassThatKeepsItsNameCannotStandInForTheOriginal() {
        Ran ran = Ran.script(folder, MRU + MRU.replace("Mru", "Copy") + RESULTS + "results(Mru, Copy)");

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("Mru and Copy both declare a policy named 'mru'");
    }

    @Test
    void aGroovyFileInAPluginsFolderIsAPlugin() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("mru.groovy"), MRU);
        assertThat(column(sim("lru,mru", "--plugins", folder.resolve("mine")), "hits"))
                .containsExactly("0", "2");
    }

    @Test
    void aScriptLoadsListsAndReloadsItsOwnPlugin() throws IOException {
        Path plugin =
                Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("mru.groovy"), MRU);
        Ran ran = Ran.script(folder, """
                plugins 'lib'
                println plugins().column('from').asList().last()
                new File(args[0]) << '// rebuilt'
                println reload().column('id').asList()
                println reload().rowCount()
                println policies().column('name').contains('mru')
                """, plugin);

        assertThat(ran.out()).as(ran.err()).isEqualTo("named\n[mru]\n0\ntrue\n");
    }

    @Test
    void aResumedSweepReplaysTheCellsOfAControllerThatHasBeenRebuilt() throws IOException {
        String disk = """
                import dev.tierlab.api.device.*;
                @org.pf4j.Extension
                public class Disk implements DeviceFamily {
                    public java.util.List<Device> devices() {
                        return java.util.List.of(Device.storage("disk").with("read_us", 0).with("write_us", 0)
                                .controlledBy((device, media) -> new Controller() {
                                    public void read(int block, int index) { media.delay(%d); }
                                    public void write(int block, int index) {}
                                }));
                    }
                }
                """;
        // A sweep with a failed cell leaves its journal.
        Path failing = Files.writeString(folder.resolve("failing.groovy"), MRU.replace("removeLast", "missing"));
        Path output = folder.resolve("out.csv");
        List<Ran> runs = new ArrayList<>();
        for (int delayUs : new int[] {1, 1, 2}) {
            Path jar = ManualJar.build(folder, "disk", disk.formatted(delayUs));
            runs.add(sim("lru,mru", "--plugins", failing, "--plugins", jar, "--storage", "disk", "-o", output));
        }

        assertThat(runs.get(1).err()).contains("kept 1 of 2 cells");
        assertThat(runs.get(2).err()).doesNotContain("kept 1");
        assertThat(column(runs.get(2), "io_time_us").get(0))
                .isNotEqualTo(column(runs.get(0), "io_time_us").get(0));
    }

    @Test
    void aReloadedFormatReadsItsTraceAgain() throws IOException {
        Path plugin = Files.writeString(folder.resolve("fixed.groovy"), """
                class Fixed implements TraceFormat {
                    String name() { 'fixed' }
                    String summary() { '' }
                    Fit fit(TraceInput start) { Fit.NONE }
                    void read(TraceInput input, TraceSink sink) { sink.read(0, sink.file('f'), 0, 4096 * 3) }
                }
                """);
        Ran ran = Ran.script(folder, """
                plugins 'fixed.groovy'
                def accesses = {
                    def fixed = trace('loop.txt', format: 'fixed')
                    experiment { traces fixed; on hierarchy('h') { dram size: 2.pages }, 'lru' }.run().column('accesses').get(0)
                }
                println accesses()
                new File(args[0]).with { text = text.replace('* 3', '* 5') }
                reload()
                println accesses()
                """, plugin);

        assertThat(ran.out()).as(ran.err()).isEqualTo("3\n5\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hex", "mine"})
    void aUsersFormatKeepsItsNameAndItsFilesFromALaterBuiltInOne(String name) throws IOException {
        Path plugin = Files.writeString(folder.resolve("mine.groovy"), """
                class Mine implements TraceFormat {
                    String name() { '%s' }
                    String summary() { '' }
                    Fit fit(TraceInput start) { Fit.POSSIBLE }
                    void read(TraceInput input, TraceSink sink) { sink.read(0, sink.file('f'), 0, 4096 * 7) }
                }
                """.formatted(name));
        Path addresses = Files.writeString(folder.resolve("a.trace"), "0x1000 R\n0x2000 W\n");

        Ran ran = Ran.tierlab("stats", addresses, "--plugins", plugin, "--format", "csv");

        assertThat(ran.err()).contains("read as " + name).doesNotContain("left out");
        assertThat(ran.rows().get(0)).containsEntry("read_accesses", "7");
    }

    @Test
    void aWriterOfTheFourBasicOperationsGetsThoseAndTheUserIsTold() throws IOException {
        Path plugin = Files.writeString(folder.resolve("old.groovy"), """
                class Words implements TraceSink {
                    OutputStream out
                    int file(String name) { 0 }
                    int addressSpace(String name) { 0 }
                    void read(long time, int file, long offset, long size) { out << 'r' }
                    void write(long time, int file, long offset, long size) { out << 'w' }
                    void sync(long time, int file) { out << 's' }
                    void delete(long time, int file) { out << 'd' }
                }
                class Old implements dev.tierlab.api.trace.TraceOutput {
                    String name() { 'old' }
                    String summary() { '' }
                    String extension() { 'old' }
                    TraceFormat.Fit fit(TraceInput start) { TraceFormat.Fit.NONE }
                    void read(TraceInput input, TraceSink sink) {}
                    void write(java.util.function.Consumer<TraceSink> trace, OutputStream out) { trace.accept(new Words(out: out)) }
                }
                """);
        Path every = Repo.path("plugins/formats/src/test/resources/every-operation.csv");

        Ran ran = Ran.tierlab("convert", every, "--plugins", plugin, "-o", folder.resolve("a.old"));

        assertThat(ran.err()).contains("old holds only plain reads, writes, syncs and deletes");
        assertThat(folder.resolve("a.old")).hasContent("wswrsdr");
    }

    @Test
    void aPathThatIsMissingOrAJarThatIsCorruptIsBadInput() throws IOException {
        Path corrupt = Files.writeString(folder.resolve("corrupt.jar"), "?");

        assertThat(sim("lru", "--plugins", folder.resolve("nowhere")).code()).isEqualTo(2);
        assertThat(Ran.tierlab("plugin", "install", corrupt).code()).isEqualTo(2);
    }

    @Test
    void aPluginIsInstalledReplacedListedAndRemoved() throws IOException {
        Path jar = ManualJar.build(folder, "mine", ManualJar.mru());

        assertThat(Ran.tierlab("plugin", "install", jar).out()).startsWith("Installed");
        assertThat(Ran.tierlab("plugin", "install", jar).out()).startsWith("Replaced");
        assertThat(column(sim("mru"), "hits")).containsExactly("2");
        assertThat(Ran.tierlab("plugin", "list").out()).contains("1.0.0, installed: " + userFolder.resolve("mine.jar"));
        assertThat(Ran.tierlab("plugin", "remove", "mine").code()).isZero();
        assertThat(userFolder).isEmptyDirectory();
    }

    /** The catalogue's own tests have no Groovy compiler. */
    @Test
    void aGroovyFileReachesACatalogueThatIsRebuiltFromAnothersPaths() throws IOException {
        Path groovy = Files.writeString(folder.resolve("mru.groovy"), MRU);

        List<String> notices = new ArrayList<>();
        List<Path> copies;

        try (Catalogue driver = Catalogue.load(List.of(groovy), notices::add);
                Catalogue worker = Catalogue.exactly(driver.paths(), notices::add)) {
            assertThat(worker.policies().all()).map(PolicyType::name).contains("mru");
            copies = driver.paths();
        }
        assertThat(notices).isEmpty();
        assertThat(copies).hasSize(1).noneMatch(Files::exists);
    }
}
