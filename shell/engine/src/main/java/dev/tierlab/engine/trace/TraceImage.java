package dev.tierlab.engine.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Version 3 of the binary format: a {@link PagedTrace} as it lies in memory, with its pages' ids, so that it can be
 * mapped and replayed with no decoding.
 */
public final class TraceImage {
    public static final int VERSION = 3;

    private TraceImage() {}

    public static boolean startsAsOne(InputStream start) throws IOException {
        return ImageSections.hasSignature(start);
    }

    /** The progress is told how many more events are written. */
    public static void write(PagedTrace trace, OutputStream out, IntConsumer progress) throws IOException {
        ImageSections.Writer sections = new ImageSections.Writer(out);
        PageTable pages = trace.pages();
        sections.write(headOf(trace));
        for (int from = 0; from < pages.count(); from += Chunk.CAPACITY) {
            int count = Math.min(Chunk.CAPACITY, pages.count() - from);
            ByteBuffer files = ImageSections.allocate((long) Integer.BYTES * count);
            ByteBuffer numbers = ImageSections.allocate((long) Long.BYTES * count);
            for (int page = from; page < from + count; page++) {
                files.putInt(2 * pages.fileOf(page) + (pages.isAnonymous(page) ? 1 : 0));
                numbers.putLong(pages.numberOf(page));
            }
            sections.write(files);
            sections.write(numbers);
        }
        for (long start = 0; start < trace.events().length(); start += Chunk.CAPACITY) {
            Chunk chunk = trace.events().chunkAt(start);
            sections.write(bytesOf(chunk.events()));
            sections.write(bytesOf(Objects.requireNonNullElse(chunk.ranges(), LongBuffer.allocate(0))));
            sections.write(bytesOf(chunk.timeChanges()));
            sections.write(bytesOf(chunk.times()));
            sections.write(bytesOf(chunk.operations()));
            progress.accept(chunk.size());
        }
    }

    /**
     * Checks the whole of it first.
     *
     * @param file the file that the stream has the bytes of, or null if there is none to map
     * @param overwritten tells whether that file has been written over since it was opened
     */
    public static PagedTrace read(InputStream in, @Nullable FileChannel file, BooleanSupplier overwritten)
            throws IOException {
        try (ImageSections.Reader sections = new ImageSections.Reader(in, file)) {
            try {
                return read(sections, overwritten);
            } catch (BufferUnderflowException e) {
                throw sections.damaged("it is too short");
            }
        }
    }

    private static PagedTrace read(ImageSections.Reader sections, BooleanSupplier overwritten) throws IOException {
        ByteBuffer head = sections.next();
        long length = head.getLong();
        int pageCount = head.getInt();
        Geometry geometry = new Geometry(head.getInt(), Geometry.DEFAULT.pagesPerBlock());
        List<PageTable.TracedFile> files = new ArrayList<>();
        for (int left = head.getInt(); left > 0; left--) {
            files.add(new PageTable.TracedFile(text(head), head.get() != 0));
        }
        List<UnseenIo> unseen = new ArrayList<>();
        for (int left = head.getInt(); left > 0; left--) {
            unseen.add(new UnseenIo(text(head), text(head)));
        }
        if (pageCount < 0 || pageCount > Math.min(length, PageIds.MAX_PAGES)) {
            throw sections.damaged("its count of pages is out of range");
        }
        PageTable pages = readPages(sections, pageCount, List.copyOf(files), geometry.pageSize());
        EventCensus census = new EventCensus(pages, geometry.pageSize());
        List<Chunk> chunks = new ArrayList<>();
        for (long left = length; left > 0; left -= Chunk.CAPACITY) {
            Chunk chunk = readChunk(sections, census.requests());
            if (chunk.size() != Math.min(left, Chunk.CAPACITY) || !census.add(chunk)) {
                throw sections.damaged("the events that end with it do not fit together");
            }
            chunks.add(chunk);
        }
        sections.expectEnd();
        EventLog events = new EventLog(List.copyOf(chunks), census.requests());
        return new PagedTrace(geometry, events, pages, census.totals(), List.copyOf(unseen), overwritten);
    }

    private static PageTable readPages(
            ImageSections.Reader sections, int count, List<PageTable.TracedFile> files, int pageSize)
            throws IOException {
        int[] fileOf = new int[count];
        long[] numberOf = new long[count];
        for (int from = 0; from < count; from += Chunk.CAPACITY) {
            int some = Math.min(Chunk.CAPACITY, count - from);
            sections.next().asIntBuffer().get(fileOf, from, some);
            sections.next().asLongBuffer().get(numberOf, from, some);
        }
        BitSet anonymous = new BitSet();
        int fileCount = files.size();
        long lastNumber = Long.MAX_VALUE / pageSize;
        for (int page = 0; page < count; page++) {
            if ((fileOf[page] & 1) != 0) {
                anonymous.set(page);
            }
            fileOf[page] >>>= 1;
            if (fileOf[page] >= fileCount || numberOf[page] < 0 || numberOf[page] > lastNumber) {
                throw sections.damaged("a page is in no file");
            }
        }
        return new PageTable(files, fileOf, numberOf, anonymous);
    }

    private static Chunk readChunk(ImageSections.Reader sections, long requestsBefore) throws IOException {
        IntBuffer events = sections.next().asIntBuffer();
        LongBuffer ranges = sections.next().asLongBuffer();
        return new Chunk(
                requestsBefore,
                events,
                ranges.hasRemaining() ? ranges : null,
                sections.next().asIntBuffer(),
                sections.next().asLongBuffer(),
                sections.next().asLongBuffer());
    }

    private static ByteBuffer headOf(PagedTrace trace) {
        List<PageTable.TracedFile> files = trace.pages().files();
        long textBytes = Stream.concat(
                        files.stream().map(PageTable.TracedFile::name),
                        trace.unseen().stream().flatMap(note -> Stream.of(note.way(), note.file())))
                .mapToLong(text -> Integer.BYTES + text.getBytes(UTF_8).length)
                .sum();
        ByteBuffer head = ImageSections.allocate(Long.BYTES + 4 * Integer.BYTES + files.size() + textBytes);
        head.putLong(trace.events().length())
                .putInt(trace.pages().count())
                .putInt(trace.geometry().pageSize());
        head.putInt(files.size());
        files.forEach(file -> putText(head, file.name()).put((byte) (file.isAddressSpace() ? 1 : 0)));
        head.putInt(trace.unseen().size());
        trace.unseen().forEach(note -> putText(putText(head, note.way()), note.file()));
        return head;
    }

    private static ByteBuffer putText(ByteBuffer head, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return head.putInt(bytes.length).put(bytes);
    }

    private static String text(ByteBuffer head) {
        int length = head.getInt();
        if (length < 0 || length > head.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[length];
        head.get(bytes);
        return new String(bytes, UTF_8);
    }

    private static ByteBuffer bytesOf(IntBuffer values) {
        ByteBuffer bytes = ImageSections.allocate((long) Integer.BYTES * values.limit());
        bytes.asIntBuffer().put(values.duplicate());
        return bytes;
    }

    private static ByteBuffer bytesOf(LongBuffer values) {
        ByteBuffer bytes = ImageSections.allocate((long) Long.BYTES * values.limit());
        bytes.asLongBuffer().put(values.duplicate());
        return bytes;
    }
}
