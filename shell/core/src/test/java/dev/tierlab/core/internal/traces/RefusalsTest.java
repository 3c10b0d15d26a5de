package dev.tierlab.core.internal.traces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.TraceFormat;
import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.core.Listener;
import dev.tierlab.core.internal.plugins.Catalogue;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.TraceBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
    private static final String HEADER = "time,op,file,offset,size\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0,read,a,-1,1 | the offset '-1' is negative",
                "0,read,a,9223372036854775808,1 | the offset '9223372036854775808' is too large",
                "0,read,a,9223372036854775807,1 | the request ends beyond",
                "0,read,a,0,4294967297 | a request of 4294967297 bytes is over the limit of 4 GiB",
                "0,read,a,1.2E+11,1 | the offset '1.2E+11' is not a whole number",
                "0,read,a,4.096,1 | the offset '4.096' is not a whole number",
                "\"1,234\",read,a,0,1 | the time '1,234' may be grouped in thousands",
                "#N/A,read,a,0,1 | the time '#N/A' is not a number",
                "0,5,read,a,0,1 | the line has 6 fields",
                "0,read,a,0 | the size is missing",
                "0,read,,0,1 | the file is missing",
                "0,read,\"a,0,1 | a quote is opened and not closed"
            })
    void aBadRowIsRefusedWithItsLineAndCause(String row, String cause) {
        assertRefused(HEADER + row + "\n", "t:2: " + cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "msr | ,1536, | ,-1536, | t:1: the offset '-1536' is negative",
                "msr | Write | Wrote | t:1: the op 'Wrote'",
                "msr | other,0,Read,8192,512,70 | other,0,Read,8192,51 | t:3: the line has only 6 of 7 fields",
                "spc | 0,16, | 0,99999999999999999, | t:1: the lba '99999999999999999' is too large",
                "mqsim | 16 8 0 | 16 8 | t:1: expected",
                "pages | 3 | 3x | t:1: the page number '3x'",
                "lackey | 1000,3 | 1000, | t:2: expected",
                "lackey | ffff600000 | fffff600000 | t:6: the address 'fffffffffff600000' is too large",
                "blkparse | 800 + 8 | 800 + 9000000 | t:1: a request of",
                "blkparse | 8,16 | x 8,16 | t:7: expected",
                "ewha | readi | odd | t:2: the kind of reference 'odd'",
                "hex | 0052a7c0 R | zzz R | t:1: the address 'zzz'",
                "hex.sized | R 4 | R 4x | t:2: the size '4x'",
                "ucsd | s 0x | x 0x | t:1: the kind of reference 'x'",
                "cachelib | 0,2,40 | 0,2000000,40 | t:3: the op_count '2000000' is over the limit",
                "tectonic | putChunk | moveChunk | t:3: the op_name 'moveChunk",
                "biosnoop | W 16 | W | t:2: the line has only 7 of 8 fields",
                "etw | 0x0000100000 | 0x00001g0000 | t:10: the ByteOffset",
                "mobigen | write 40 100 | write 40 5000000000 | t:3: a request of",
                "strace | 50, 10) | 50, -10) | t:6: the offset '-10' of pread64 is negative"
            })
    void aDamagedLineIsReportedEvenIfItIsTheFirst(String sample, String good, String bad, String message) {
        assertRefused(Sample.text(sample).replace(good, bad), message);
    }

    @Test
    void aLineOverOneMebibyteIsRefusedWhereverItIs() {
        String line = "7".repeat((1 << 20) + 1) + "\n";

        assertRefused(HEADER + line, "t:2: the line is longer than 1 MiB");
        assertRefused(line, "t:1: the line is longer than 1 MiB");
        assertRefused("x" + line, "t:1: the line is longer than 1 MiB");
    }

    @Test
    void aRowIsNotTakenForAComment() {
        assertRefused("key,op\n#tag,get\n", "t:2: the line could be a row or a comment");
    }

    @Test
    void binaryFilesOfNoKnownFormatAreRefused() {
        byte[] noise = new byte[100_000];
        new Random(1).nextBytes(noise);

        for (byte[] content : List.of(noise, new byte[2400])) {
            assertThatThrownBy(() -> Read.of(content)).hasMessage("t: it is a binary file of no known format");
        }
        assertRefused("\0".repeat(257) + "ustar" + "\0".repeat(250) + Sample.text("msr"), "t: it is a tar archive");
        assertThatThrownBy(() -> Read.of(Arrays.copyOf(Sample.oracleGeneral(1, 2), 47)))
                .hasMessage("t: the file is cut off inside record 2");
    }

    @Test
    void aFaultyFormatIsNamedAndHarmsNoOther() {
        List<String> notices = new ArrayList<>();
        byte[] content = Sample.text("pages").getBytes(UTF_8);
        try (Catalogue catalogue = Catalogue.load(List.of(), new Listener() {});
                TraceBuilder sink = new TraceBuilder(Geometry.DEFAULT)) {
            catalogue.formats().define("faulty", new Faulty());

            Read.send(catalogue, content, sink, notices);
            assertThat(notices)
                    .satisfiesExactly(
                            first -> assertThat(first).contains("'faulty'", "in fit"),
                            second -> assertThat(second).contains("read as pages"));
            assertThatThrownBy(() -> Read.send(catalogue, content, sink, notices, "format=faulty"))
                    .hasMessageStartingWith("t:1: trace format 'faulty' threw");
        }
    }

    private static void assertRefused(String content, String message) {
        assertThatThrownBy(() -> Read.of(content))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    private static final class Faulty implements TraceFormat {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public String summary() {
            return "Fails at everything";
        }

        @Override
        public Fit fit(TraceInput start) {
            throw new NoClassDefFoundError("gone");
        }

        @Override
        public void read(TraceInput input, TraceSink sink) throws IOException {
            input.lines().next();
            throw new ArithmeticException();
        }
    }
}
