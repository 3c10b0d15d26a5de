package dev.tierlab.dsl;

import dev.tierlab.core.Choice;
import dev.tierlab.core.Experiment;
import dev.tierlab.core.Hierarchy;
import dev.tierlab.core.Size;
import dev.tierlab.core.WarmUp;
import dev.tierlab.dsl.internal.session.Session;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** The words inside {@code experiment('title') { ... }}. Each is checked at once, so that an error has its line. */
public final class ExperimentBlock {
    // Scripts' own variables lose to these fields inside the block, hence the unlikely names.
    private final Session owningSession;
    private final Experiment.Builder experimentSoFar;
    private final Map<String, Object> valuesSoFar = new HashMap<>();

    ExperimentBlock(String title, Session session) {
        owningSession = session;
        experimentSoFar = Experiment.named(title);
    }

    /** Paths, or what {@code trace(...)} returns. */
    public void traces(Object... traces) {
        experimentSoFar.traces(new TraceArguments(owningSession).all(traces));
    }

    public void capacities(Object... sizes) {
        experimentSoFar.capacities(Values.sizes(sizes));
    }

    /** Runs each policy, a name or a {@code policy(...)}, on this hierarchy. */
    public void on(Hierarchy hierarchy, Object... policies) {
        Choice[] choices = new PolicyArguments(owningSession).all(policies);
        owningSession.frontEnd().check(hierarchy, choices);
        experimentSoFar.on(hierarchy, choices);
    }

    public void flushEvery(Object... periods) {
        experimentSoFar.flushEvery(
                Values.flatten(periods).stream().map(Values::duration).toArray(Duration[]::new));
    }

    /** A share of the requests, a number of them, a time, or another trace. */
    public void warmUp(Object amount) {
        once("warmUp", amount);
        if (amount instanceof Size share) {
            experimentSoFar.warmUp(WarmUp.share(share));
        } else if (amount instanceof Duration time) {
            experimentSoFar.warmUp(WarmUp.time(time));
        } else if (amount instanceof Number) {
            experimentSoFar.warmUp(WarmUp.requests(Values.whole(amount, "the number of requests")));
        } else {
            experimentSoFar.warmUp(WarmUp.trace(new TraceArguments(owningSession).one(amount)));
        }
    }

    public void pageSize(Object size) {
        once("pageSize", Values.size(size));
        experimentSoFar.pageSize(Values.size(size));
    }

    public void pagesPerBlock(Number pages) {
        once("pagesPerBlock", pages);
        experimentSoFar.pagesPerBlock(Values.count(pages, "the number of pages"));
    }

    public void intervals(Number count) {
        once("intervals", count);
        experimentSoFar.intervals(Values.count(count, "the number of intervals"));
    }

    /** Saves the results, and lets a sweep that was cut short go on from where it was. */
    public void output(Object... files) {
        Values.texts(files).forEach(file -> experimentSoFar.output(Path.of(file)));
    }

    /** Ends each replay with a sync of all files. */
    public void syncAtEnd() {
        syncAtEnd(true);
    }

    public void syncAtEnd(boolean on) {
        once("syncAtEnd", on);
        experimentSoFar.syncAtEnd(on);
    }

    /** Times every request. */
    public void clock() {
        clock(true);
    }

    public void clock(boolean on) {
        once("clock", on);
        experimentSoFar.clock(on);
    }

    /** Estimates the counts from this share of the pages. */
    public void sample(Size share) {
        sample(Map.of(), share);
    }

    public void sample(Map<?, ?> options, Size share) {
        Values.allowOnly(options, "seed");
        Object seed = options.get("seed");
        once("sample", share + (seed == null ? "" : " seed=" + seed));
        if (seed == null) {
            experimentSoFar.sample(share);
        } else {
            experimentSoFar.sample(share, Values.whole(seed, "the seed"));
        }
    }

    public void audit() {
        audit(true);
    }

    public void audit(boolean on) {
        once("audit", on);
        experimentSoFar.audit(on);
    }

    Experiment finish() {
        return experimentSoFar.build();
    }

    private void once(String word, Object value) {
        Object earlier = valuesSoFar.put(word, value);
        if (earlier != null && !earlier.equals(value)) {
            String notice = "an experiment has one '" + word + "', so " + value + " took the place of " + earlier;
            owningSession.frontEnd().notice(notice);
        }
    }
}
