package dev.tierlab.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The standard reads as an oracleGeneral file, and whole runs of {@code sim} on such a file. */
record ZipfFile(InProcess engine, Scratch scratch) {
    private static final int RECORD_BYTES = 24;

    Path create() throws IOException {
        Path trace = scratch.file("zipf.oracleGeneral.bin");
        write(trace);
        return trace;
    }

    /** On two threads. The sizes are in pages, and the result is CSV after any notices. */
    String sim(Path trace, String policies, String sizes, String columns) {
        return scratch.run(
                Scratch.TIERLAB,
                "sim",
                "--trace",
                trace,
                "--policy",
                policies,
                "--dram",
                sizes.replace(",", "p,") + "p",
                "--threads",
                2,
                "--format",
                "csv",
                "--columns",
                columns);
    }

    private void write(Path trace) throws IOException {
        ByteBuffer records = ByteBuffer.allocate(RECORD_BYTES * 100_000).order(ByteOrder.LITTLE_ENDIAN);
        int[] pages = engine.pagesRead();
        try (FileChannel out = FileChannel.open(trace, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            for (int i = 0; i < pages.length; i++) {
                // Scattered ids, as in real traces, so that neither tool's hash table is flattered.
                long id = ((pages[i] + 1L) * 0x9E3779B97F4A7C15L) & ((1L << 40) - 1);
                records.putInt(i / 10_000).putLong(id).putInt(4096).putLong(-1);
                if (!records.hasRemaining() || i == pages.length - 1) {
                    records.flip();
                    while (records.hasRemaining()) {
                        out.write(records);
                    }
                    records.clear();
                }
            }
        }
    }
}
