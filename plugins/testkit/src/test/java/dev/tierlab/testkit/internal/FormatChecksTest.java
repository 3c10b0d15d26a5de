package dev.tierlab.testkit.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.api.trace.Lines;
import dev.tierlab.api.trace.TraceFormat;
import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

class FormatChecksTest {
    private static final byte[] SAMPLE = "pages\n1\n22\n333\n".getBytes(UTF_8);

    @Test
    void aSoundFormatPasses() {
        FormatChecks checks = new FormatChecks(new Pages(lines -> lines.words().whole(0, "page"), false));
        assertThatCode(() -> checks.with(SAMPLE).forEach(check -> check.body().run()))
                .doesNotThrowAnyException();
    }

    @Test
    void aFormatThatCrashesOnDamageIsShownTheLinesThatDoIt() {
        FormatChecks checks = new FormatChecks(new Pages(lines -> Long.parseLong(lines.text()), false));
        assertThatThrownBy(() -> checks.damage(SAMPLE))
                .hasMessageMatching("(?s).*NumberFormatException.*on:\n  [^\n]+\n  [^\n]+");
    }

    @Test
    void aFormatThatClaimsEveryFileIsFound() {
        assertThatThrownBy(new FormatChecks(new Pages(lines -> 0, true))::strangers)
                .hasMessageContaining("CERTAIN of a file that is no trace");
    }

    @Test
    void aFormatThatKeepsStateIsFound() {
        AtomicInteger count = new AtomicInteger();
        FormatChecks checks = new FormatChecks(new Pages(lines -> count.incrementAndGet(), false));
        assertThatThrownBy(() -> checks.sample(SAMPLE)).hasMessageContaining("second reading");
    }

    private record Pages(ToLongFunction<Lines> parser, boolean greedy) implements TraceFormat {
        @Override
        public String name() {
            return "pages";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public Fit fit(TraceInput start) throws IOException {
            return greedy || (start.lines().next() && start.lines().text().equals("pages")) ? Fit.CERTAIN : Fit.NONE;
        }

        @Override
        public void read(TraceInput input, TraceSink sink) throws IOException {
            Lines lines = input.lines();
            lines.next();
            while (lines.next()) {
                sink.read(TraceSink.NO_TIME, sink.file("data"), parser.applyAsLong(lines), 1);
            }
        }
    }
}
