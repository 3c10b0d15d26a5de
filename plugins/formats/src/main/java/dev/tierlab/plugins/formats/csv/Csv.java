package dev.tierlab.plugins.formats.csv;

import dev.tierlab.api.trace.TraceFormat.Fit;
import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceOutput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.base.Format;
import dev.tierlab.plugins.formats.table.Requests;
import dev.tierlab.plugins.formats.text.Header;
import dev.tierlab.plugins.formats.text.Rows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.pf4j.Extension;

/**
 * CSV of any columns. With the header {@code time,op,file,offset,size} it is the native format, in seconds and bytes.
 */
@Extension
public final class Csv extends Format implements TraceOutput {
    public Csv() {
        super(
                "csv",
                "The native time,op,file,offset,size in seconds and bytes, or any CSV by its columns",
                Options.HELP);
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
        return Start.findHeader(new Options(start), new Rows(start))
                .map(header -> Mapping.isNative(header) ? Fit.CERTAIN : Fit.POSSIBLE)
                .orElse(Fit.NONE);
    }

    @Override
    public void read(TraceInput input, TraceSink sink) throws IOException {
        Rows rows = new Rows(input);
        Options options = new Options(input);
        Rows fromTheTop = rows.ahead();
        Optional<Header> header = Start.findHeader(options, rows);
        if (header.isEmpty()) {
            String fault = options.address()
                    .map(name -> "found no header with a column '" + name + "'")
                    .orElse("it has no header such as time,op,file,offset,size");
            throw Hint.refuse(fault, Start.guess(fromTheTop), options);
        }
        Mapping mapping = new Mapping(Start.at(header.get(), rows), options);
        input.units(mapping.describe());
        if (rows.delimiter() == ',' && mapping.isPlainNative()) {
            rows.skimWith(new NativeSkimmer(sink));
        }
        rows.readAll(header.get(), false, new Requests(mapping.plan(), input, sink));
    }
}
