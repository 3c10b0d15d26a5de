package dev.tierlab.bench;

import com.google.errorprone.annotations.FormatMethod;
import java.io.PrintStream;
import java.util.Locale;

/** Prints results as they come. */
record Printout(PrintStream out) {
    void heading(String text) {
        out.println();
        out.println(text);
    }

    @FormatMethod
    void line(String format, Object... values) {
        out.println("  " + String.format(Locale.ROOT, format, values));
    }
}
