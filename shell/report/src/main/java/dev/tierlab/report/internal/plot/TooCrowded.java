package dev.tierlab.report.internal.plot;

/** A chart would have more panels, series or traces than can be read. */
public final class TooCrowded extends RuntimeException {
    private TooCrowded(String message) {
        super(message);
    }

    static void check(String things, int count, int most, String argument) {
        if (count > most) {
            throw new TooCrowded("the chart would have " + count + " " + things + ", and " + most
                    + " is the most; choose another '" + argument + "', or fewer rows with where(...)");
        }
    }
}
