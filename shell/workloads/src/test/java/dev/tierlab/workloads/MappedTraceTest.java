package dev.tierlab.workloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.api.BadInputException;
import dev.tierlab.base.Feedback;
import dev.tierlab.base.files.Workspace;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.engine.trace.TraceImage;
import dev.tierlab.workloads.generate.GeneratedSource;
import dev.tierlab.workloads.generate.Popularity;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Version 3 of the binary format. */
class MappedTraceTest {
    private static final TraceSource LONG =
            new GeneratedSource(new Popularity.Zipf(30_000, 0.8), 1_100_000, 0.3, 500, 0, 1);
    private static final int HEADER_BYTES = 16;

    @TempDir
    Path folder;

    private int files;

    @Test
    void whatWasStoredIsStillRead() throws IOException {
        assertThat(read(fixture())).isEqualTo(Listing.EVERY_OPERATION.lines());
    }

    @Test
    void aLongTraceIsMappedAndIsTheSameTrace() {
        PagedTrace original = Listing.LOADER.load(LONG, Geometry.DEFAULT);

        PagedTrace mapped = Listing.LOADER.load(FileSource.of(save(LONG)), new Geometry(4096, 8));

        assertThat(TraceFacts.of(mapped, "")).isEqualTo(TraceFacts.of(original, ""));
        assertThat(mapped.totals()).isEqualTo(original.totals());
        assertThat(mapped.geometry().pagesPerBlock()).isEqualTo(8);
        assertThat(mapped.heapBytes()).isLessThan(original.heapBytes() - 4_000_000);
    }

    @ParameterizedTest
    @ValueSource(ints = {512, 4096, 65_536})
    void itServesAnyPageSizeAndMayBeCompressedAfterwards(int pageSize) throws IOException {
        Geometry geometry = new Geometry(pageSize, 64);
        Path file = folder.resolve("t.tlb.gz");
        try (OutputStream out = Compression.GZIP.compress(Files.newOutputStream(file))) {
            out.write(fixture());
        }
        PagedTrace original = Listing.LOADER.load(Listing.EVERY_OPERATION, geometry);

        PagedTrace read = Listing.LOADER.load(FileSource.of(file), geometry);

        assertThat(TraceFacts.of(read, "")).isEqualTo(TraceFacts.of(original, ""));
        assertThat(read.totals()).isEqualTo(original.totals());
    }

    @Test
    void everyFlippedByteEveryCutAndAnyTailIsRefused() throws IOException {
        byte[] good = fixture();
        for (int at = 0; at < good.length; at++) {
            byte[] flipped = good.clone();
            flipped[at] ^= (byte) (1 << at % 8);
            assertRefused(flipped);
            assertRefused(Arrays.copyOf(good, at));
        }
        assertRefused(Arrays.copyOf(good, good.length + 1));
    }

    @Test
    void damageToAPartThatIsMappedIsRefused() throws IOException {
        byte[] bytes = Files.readAllBytes(save(LONG));
        assertRefused(Arrays.copyOf(bytes, bytes.length / 2));
        bytes[bytes.length / 2] ^= 8;
        assertRefused(bytes);
    }

    @Test
    void nonsenseUnderGoodChecksumsGivesATraceOrBadInput() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            try {
                assertThat(read(forged(fixture(), random))).isNotEmpty();
            } catch (BadInputException e) {
                assertThat(e).hasMessageNotContaining("checksum");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 399);
    }

    @Test
    void aFileThatIsWrittenOverIsNoticedAndOneThatIsReplacedStaysGood() throws IOException {
        Path file = save(LONG);
        PagedTrace replaced = Listing.LOADER.load(FileSource.of(file), Geometry.DEFAULT);
        Files.move(save(LONG), file, StandardCopyOption.REPLACE_EXISTING);
        PagedTrace overwritten = Listing.LOADER.load(FileSource.of(file), Geometry.DEFAULT);
        overwritten.checkIntact();

        Files.write(file, new byte[1], StandardOpenOption.APPEND);

        replaced.checkIntact();
        assertThatThrownBy(() -> Listing.of(overwritten)).hasMessageContaining("written over while it was in use");
    }

    @Test
    void aJumpInTimeIsStillTold() throws IOException {
        Listing trace = Listing.trace("0 read a 0 9000", "50000000 read a 0 9000", "50000000 sync a", "1 read a 0 1");
        Path file = folder.resolve("t.tlb");
        try (OutputStream out = Files.newOutputStream(file)) {
            TraceImage.write(Listing.LOADER.load(trace, Geometry.DEFAULT), out, events -> {});
        }
        List<String> notices = new ArrayList<>();

        new TraceLoader(Listing.LOADER.catalogue(), Feedback.ofNotices(notices::add))
                .load(FileSource.of(file), Geometry.DEFAULT);

        assertThat(notices).hasSize(2);
        assertThat(notices.get(0)).endsWith("read as binary (version 3)");
        assertThat(notices.get(1)).contains("the time jumps back by 50.0 s at request 4");
    }

    /** With one byte of some payload changed, and every checksum made to fit. */
    private static byte[] forged(byte[] bytes, SplittableRandom random) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int target = random.nextInt(HEADER_BYTES, bytes.length);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, HEADER_BYTES);
        for (int at = HEADER_BYTES; at < bytes.length; ) {
            int padded = (file.getInt(at) + 7) / 8 * 8;
            if (target >= at + 8 && target < at + 8 + padded) {
                bytes[target] = (byte) random.nextInt();
            }
            checksum.update(bytes, at, 4);
            checksum.update(bytes, at + 8, padded);
            file.putInt(at + 4, (int) checksum.getValue());
            at += 8 + padded;
        }
        return bytes;
    }

    private void assertRefused(byte[] bytes) {
        assertThatThrownBy(() -> read(bytes)).isInstanceOf(BadInputException.class);
    }

    private List<String> read(byte[] bytes) throws IOException {
        return Listing.of(FileSource.of(Files.write(folder.resolve(files++ + ".tlb"), bytes))
                .withFormat("binary"));
    }

    private static byte[] fixture() throws IOException {
        return Files.readAllBytes(
                Path.of(System.getProperty("tierlab.root"), "plugins/formats/src/test/resources/version-3.tlb"));
    }

    private Path save(TraceSource trace) {
        Path file = folder.resolve(files++ + ".tlb");
        try (Workspace workspace = new Workspace(notice -> {})) {
            new TraceExport(Listing.LOADER, workspace, file).write(trace);
        }
        return file;
    }
}
