package dev.tierlab.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TransformTest {
    @AutoClose
    private static final Tierlab LAB = Tierlab.open();

    private static final String[] LINES = {
        "5000 read /data/a.db 100 8192",
        "6000 write /data/a.db-wal 0 10",
        "7000 sync /data/a.db-wal",
        "8000 read /lib/c(1).so 0 10",
        "9000 sync *",
        "9000 delete /data/a.db"
    };
    private static final Trace APP = Listing.trace(LINES);

    @Test
    void aSliceIncludesItsStartAndNotItsEnd() {
        assertKeeps(APP.slice(1, 3), 1, 2);
        assertKeeps(APP.slice(3, 100), 3, 4, 5);
        assertKeeps(APP.slice(Size.percent(50), Size.percent(100)), 3, 4, 5);
        assertKeeps(APP.slice(Duration.ofMillis(1), Duration.ofMillis(3)), 1, 2);
    }

    @Test
    void aSliceThatCannotBeTakenSaysWhy() {
        assertThatThrownBy(() -> APP.slice(3, 3)).hasMessageContaining("end after its start");
        assertThatThrownBy(() -> APP.slice(Size.pages(1), Size.pages(2))).hasMessageContaining("percentages");
        assertThatThrownBy(() -> list(APP.slice(6, 9))).hasMessage("listing | 6..9: the trace has only 6 requests");
        assertThatThrownBy(() -> list(Generator.scan().requests(9).slice(Duration.ZERO, Duration.ofSeconds(1))))
                .hasMessageContaining("has no times");
    }

    @Test
    void aPatternMatchesAWholeNameOrAllOfItAfterASlash() {
        assertKeeps(APP.onlyFiles("a.db"), 0, 4, 5);
        assertKeeps(APP.onlyFiles("*-wal", "c(?).so"), 1, 2, 3, 4);
        assertKeeps(APP.withoutFiles("/data/*"), 3, 4);
        assertThatThrownBy(() -> list(APP.onlyFiles("/a.db", "db")))
                .hasMessageContaining("no file is left; the trace has /data/a.db, ");
    }

    @Test
    void operationsAreKeptOrDroppedByName() {
        assertKeeps(APP.onlyOps("write", "delete"), 1, 5);
        assertKeeps(APP.withoutOps("sync"), 0, 1, 3, 5);
        assertThatThrownBy(() -> APP.onlyOps("writes")).hasMessageContaining("did you mean 'write'");
    }

    @Test
    void concatenatedTracesFollowInTimeAndShareTheirFiles() {
        Trace both = Trace.concat(
                Listing.trace("10 read a 0 1", "30 read a 1 1", "20 read b 0 1"),
                Listing.trace("500 write a 0 1", "501 sync a"));

        assertThat(list(both))
                .containsExactly("10 read a 0 1", "30 read a 1 1", "20 read b 0 1", "30 write a 0 1", "31 sync a");
    }

    @Test
    void oneTraceWithoutTimesTakesThemFromAll() {
        assertThat(list(Trace.concat(Listing.trace("1 read a 0 1"), Listing.trace("- read b 0 1"))))
                .containsExactly("- read a 0 1", "- read b 0 1");
    }

    @Test
    void interleavedTracesStartTogetherWithFilesOfTheirOwn() {
        Trace both = Trace.interleave(
                Listing.trace("10 read a 0 1", "30 read a 1 1"), Listing.trace("500 write a 0 1", "505 read ^m 0 8"));

        assertThat(list(both))
                .containsExactly("0 read 1:a 0 1", "0 write 2:a 0 1", "5 read ^2:m 0 8", "20 read 1:a 1 1");
    }

    @Test
    void withoutTimesTheShorterTraceIsSpreadOverTheLonger() {
        Trace both =
                Trace.interleave(Generator.scan().requests(4), Generator.scan().requests(2));

        assertThat(list(both)).extracting(line -> line.charAt(7)).containsExactly('1', '2', '1', '1', '2', '1');
    }

    @Test
    void aSampleKeepsEveryAccessToItsPagesAndEverySync() {
        Trace loop = Generator.loop(2000).syncEvery(1000).requests(6000);
        var stats = LAB.stats(loop.sample(0.25));
        long pages = stats.longColumn("footprint_pages").get(0);

        assertThat(pages).isBetween(430L, 570L);
        assertThat(stats.longColumn("read_accesses").get(0)).isEqualTo(3 * pages);
        assertThat(stats.longColumn("syncs").get(0)).isEqualTo(6);
        assertThat(offsets(loop.sample(0.25))).containsAll(offsets(loop.sample(0.1)));
        assertThat(offsets(loop.sample(0.25, 2))).isNotEqualTo(offsets(loop.sample(0.25)));
    }

    @Test
    void aSampleCutsALongRequestIntoTheRunsOfItsPages() {
        Trace whole = Listing.trace("- read scan 0 409600");

        assertThat(offsets(whole.sample(0.5)))
                .isEqualTo(offsets(Generator.scan().requests(100).sample(0.5)));
        assertKeeps(APP.sample(1), 0, 1, 2, 3, 4, 5);
    }

    @Test
    void aNameSaysWhatWasDone() {
        assertThat(APP.named("app").withoutOps("sync").sample(0.1).name()).isEqualTo("app | no sync | sample 0.1");
        assertThat(Trace.concat(APP.named("app"), Generator.scan().requests(5)).name())
                .isEqualTo("(app + scan)");
    }

    @Test
    void aRecipeIsASerializableValue() throws IOException, ClassNotFoundException {
        Trace recipe = Trace.interleave(
                Generator.zipf(10, 1).requests(50).sample(0.5).slice(Size.percent(0), Size.percent(50)),
                APP.onlyFiles("*.db").withoutOps("sync").slice(0, 2).slice(Duration.ZERO, Duration.ofSeconds(1)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(recipe);
        }

        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isEqualTo(recipe);
    }

    private static void assertKeeps(Trace trace, int... kept) {
        assertThat(list(trace))
                .isEqualTo(Arrays.stream(kept).mapToObj(i -> LINES[i]).toList());
    }

    /** The offsets of the pages that a trace of whole-page reads touches. */
    private static Set<Long> offsets(Trace trace) {
        return list(trace.onlyOps("read")).stream()
                .map(line -> line.split(" "))
                .flatMap(words -> LongStream.range(0, Long.parseLong(words[4]) / 4096)
                        .mapToObj(page -> Long.parseLong(words[3]) + page * 4096))
                .collect(Collectors.toSet());
    }

    private static List<String> list(Trace trace) {
        return Listing.of(LAB, trace);
    }
}
