package dev.tierlab.cli.options;

import dev.tierlab.api.BadInputException;
import dev.tierlab.core.Experiment;
import dev.tierlab.core.Size;
import picocli.CommandLine.Option;

/** An estimate from a sample, in place of the exact counts. */
public final class SampleOptions {
    @Option(
            names = "--sample",
            paramLabel = "SHARE",
            description = "Estimate the counts, with their error, from this share of the pages: 1%%.")
    String share;

    @Option(names = "--sample-seed", paramLabel = "N", description = "Take another sample (default: 1).")
    Long seed;

    public void addTo(Experiment.Builder experiment) {
        if (share == null) {
            if (seed != null) {
                throw new BadInputException("--sample-seed needs --sample");
            }
        } else if (!share.matches("(\\d+\\.?\\d*|\\.\\d+) *%")) {
            throw new BadInputException(
                    "--sample takes a share of the pages in percent, such as 1%, not '" + share + "'");
        } else if (seed == null) {
            experiment.sample(Size.parse(share));
        } else {
            experiment.sample(Size.parse(share), seed);
        }
    }
}
