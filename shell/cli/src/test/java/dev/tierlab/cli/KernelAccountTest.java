package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real recordings against what the running kernel charged the recorded shell and its children. */
class KernelAccountTest {
    /** The kernel also counts bitmaps, inodes and folders. Each workload moves about a thousand pages. */
    private static final int METADATA_PAGES = 64;

    private static final int ATTEMPTS = 3;

    private static final String COLD = "; for f in $(find . -type f); do sync $f; dd if=$f iflag=nocache count=0; done";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '!', textBlock = """
            unpacking           ! for i in $(seq 99); do zeros of=f$i bs=30001 count=1; done; tar cf ../t f*; rm f* ! tar xf ../t
            a new file          ! true                      ! zeros of=f bs=3000 count=1000 conv=notrunc
            writing past an end ! zeros of=f bs=1M count=4  ! zeros of=f bs=3000 count=2000 conv=notrunc
            shrinking           ! true                      ! zeros of=f bs=64k count=64; truncate -s 1M f; sync f
            punching            ! true                      ! zeros of=f bs=64k count=64; fallocate -p -o 1M -l 2M f; sync f
            an unlinked write   ! true                      ! exec 3>f; rm f; zeros bs=64k count=64 >&3; exec 3>&-
            an unlinked read    ! zeros of=f bs=1M count=4  ! exec 3<f; rm f; dd bs=64k of=/dev/null <&3
            a linked folder     ! mkdir d; ln -s d l        ! zeros of=d/f bs=64k count=64; rm l/f
            direct I/O          ! true                      ! for i in 1 2; do zeros of=f bs=64k count=32 oflag=direct conv=notrunc; dd if=f of=/dev/null bs=64k iflag=direct; done
            """)
    void pagesReadAndWrittenAreTheKernels(String name, String before, String work) throws Exception {
        RecordTest.assumeWorks("strace", "cat", "/proc/self/io");
        assumeTrue(
                Set.of("ext4", "xfs", "f2fs")
                        .contains(Files.getFileStore(folder).type()),
                "needs a disk");
        List<Long> lacking = List.of();

        // The kernel also charges for programs that are not cached, so the first run may not be clean.
        for (int attempt = 0;
                attempt < ATTEMPTS && (attempt == 0 || Collections.max(lacking) > METADATA_PAGES);
                attempt++) {
            lacking = pagesThatTierlabLacks(prepare("run" + attempt, before + COLD), work);
        }

        assertThat(lacking).as("read and written").allMatch(pages -> pages >= 0 && pages <= METADATA_PAGES);
    }

    private List<Long> pagesThatTierlabLacks(Path home, String work) throws IOException {
        Path trace = folder.resolve("trace.csv");
        String measured = script("cat /proc/$$/io >../start; " + work + "; cat /proc/$$/io >../end");
        Ran recorded = Ran.tierlab("record", "-o", trace, "--in", home, "sh", "-ec", measured);
        assertThat(recorded.code()).as(recorded.err()).isZero();

        Map<String, String> row = Ran.tierlab(
                        "sim",
                        "--trace",
                        trace,
                        "--only-files",
                        "./*",
                        "--policy",
                        "lru",
                        "--dram",
                        "100%",
                        "--audit",
                        "--format",
                        "csv")
                .rows()
                .get(0);
        long written = Long.parseLong(row.get("storage_writes")) + Long.parseLong(row.get("dirty_at_end"));
        return List.of(
                pages("read_bytes") - Long.parseLong(row.get("storage_reads")),
                pages("write_bytes") - pages("cancelled_write_bytes") - written);
    }

    private Path prepare(String name, String commands) throws IOException, InterruptedException {
        Path made = Files.createDirectory(folder.resolve(name));
        Ran ran = Ran.process(new ProcessBuilder("sh", "-ec", script(commands)).directory(made.toFile()));
        assertThat(ran.code()).as(ran.err()).isZero();
        return made;
    }

    private static String script(String commands) {
        return commands.replace("zeros ", "dd if=/dev/zero ").replace("dd ", "dd status=none ");
    }

    private long pages(String counter) throws IOException {
        return (bytes("end", counter) - bytes("start", counter)) / 4096;
    }

    private long bytes(String file, String counter) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .filter(line -> line.startsWith(counter + ": "))
                .mapToLong(line -> Long.parseLong(line.substring(counter.length() + 2)))
                .sum();
    }
}
