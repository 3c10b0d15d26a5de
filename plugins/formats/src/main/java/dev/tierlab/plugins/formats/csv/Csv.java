package dev.tierlab.plugins.formats.csv;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.Fields;
import dev.tierlab.api.trace.TraceFormat.Fit;
import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceOutput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.text.ColumnName;
import dev.tierlab.plugins.formats.text.Header;
import dev.tierlab.plugins.formats.text.Headings;
import dev.tierlab.plugins.formats.text.Role;
import dev.tierlab.plugins.formats.text.Rows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pf4j.Extension;

/**
 * CSV of any columns. With the header {@code time,op,file,offset,size} it is the native format, in seconds and bytes.
 */
@Extension
public final class Csv implements TraceOutput {
    private static final int FIELDS_OF_A_ROW = 3;

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String summary() {
        return "The native time,op,file,offset,size in seconds and bytes, or any CSV by its columns";
    }

    @Override
    public Map<String, String> options() {
        return Options.HELP;
    }

    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public void write(Consumer<TraceSink> trace, OutputStream out) {
        NativeCsvWriter.write(trace, out);
    }

    @Override
    public Fit fit(TraceInput start) throws IOException {
        if (new Options(start).address().isPresent()) {
            return Fit.CERTAIN;
        }
        return findHeader(start, new Rows(start))
                .map(header -> Mapping.isNative(header) ? Fit.CERTAIN : Fit.POSSIBLE)
                .orElse(Fit.NONE);
    }

    @Override
    public void read(TraceInput input, TraceSink sink) throws IOException {
        Rows rows = new Rows(input);
        Options options = new Options(input);
        Header header = findHeader(input, rows)
                .orElseThrow(() -> new BadInputException(options.address()
                        .map(name -> "found no header with a column '" + name + "'")
                        .orElse("expected a header such as time,op,file,offset,size; name or number other columns with "
                                + Options.usage("offset", "COLUMN"))));
        Mapping mapping = new Mapping(header, options);
        input.units(mapping.describe());
        rows.readAll(header, false, new MappedRows(mapping, input, sink));
    }

    /** Stops at the header, or at the first row and gives {@link Header#NONE} if columns are numbered. */
    private static Optional<Header> findHeader(TraceInput input, Rows rows) throws IOException {
        Optional<String> address = new Options(input).address();
        for (int i = 0; i < Headings.LINES_SAMPLED && rows.nextOfStart(); i++) {
            Fields row = rows.fields();
            Header header = Header.of(row);
            if (address.isPresent() && Options.isNumber(address.get())) {
                // Words could be ids, but they could not be offsets.
                boolean words = !header.equals(Header.NONE)
                        && input.option(Role.OFFSET.option()).isPresent();
                if (header.known() > 0 && row.count() >= Integer.parseInt(address.get())) {
                    return Optional.of(header);
                } else if (!words) {
                    return Optional.of(Header.NONE);
                }
            } else if (isHeader(header, rows.delimiter(), address)) {
                return Optional.of(header);
            } else if (rows.delimiter() != Rows.SPACES
                    && !row.isEmptyFrom(FIELDS_OF_A_ROW)
                    && !Headings.isHeading(rows.text())) {
                break;
            }
            input.skip(Headings.SKIPPED);
        }
        return Optional.empty();
    }

    private static boolean isHeader(Header header, char delimiter, Optional<String> address) {
        if (address.isPresent() && header.has(ColumnName.of(address.get()).plain())) {
            return true;
        }
        boolean addressed = header.has(Role.OFFSET) || header.has(Role.ID);
        return delimiter == Rows.SPACES
                ? addressed
                        && header.known() > 1
                        && header.describes(header.columns().size())
                : addressed || header.known() > 1;
    }
}
