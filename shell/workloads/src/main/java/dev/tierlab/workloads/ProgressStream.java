package dev.tierlab.workloads;

import dev.tierlab.base.Progress;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.CancellationException;

/** Reports how much of a file has been read, and stops when the thread is interrupted. */
final class ProgressStream extends FilterInputStream {
    private final Progress progress;

    ProgressStream(InputStream in, Progress progress) {
        super(in);
        this.progress = progress;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        try {
            int count = in.read(buffer, offset, length);
            progress.advance(Math.max(count, 0));
            return count;
        } catch (ClosedByInterruptException e) {
            throw new CancellationException();
        }
    }

    /** A file's own answer needs a seek, which fails on a pipe. */
    @Override
    public int available() {
        return 0;
    }

    @Override
    public void close() {
        progress.close();
    }
}
