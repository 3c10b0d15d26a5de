package dev.tierlab.bench;

import java.io.IOException;

/** One group of measurements. */
interface Suite {
    void run(Printout report) throws IOException;
}
