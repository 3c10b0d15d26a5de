package dev.tierlab.workloads;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** An ordinary file that is open for reading, and so can be mapped into memory. */
record LocalFile(Path path, FileChannel channel, BasicFileAttributes opened) implements AutoCloseable {
    static LocalFile open(Path path) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        return new LocalFile(path, FileChannel.open(path), attributes);
    }

    InputStream stream() {
        return Channels.newInputStream(channel);
    }

    /** A mapping keeps a file that is deleted, or replaced by another, but shows what is written into it. */
    boolean isOverwritten() {
        try {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            return Objects.equals(now.fileKey(), opened.fileKey())
                    && (now.size() != opened.size() || !now.lastModifiedTime().equals(opened.lastModifiedTime()));
        } catch (IOException gone) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
