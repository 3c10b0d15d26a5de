package dev.tierlab.core;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.device.Device;
import dev.tierlab.core.internal.advice.Allowance;
import dev.tierlab.core.internal.advice.Objectives;
import dev.tierlab.core.internal.advice.Split;
import dev.tierlab.core.internal.advice.Standings;
import dev.tierlab.core.internal.analysis.Goal;
import dev.tierlab.core.internal.plugins.Catalogue;
import dev.tierlab.core.internal.run.CellResult;
import dev.tierlab.core.internal.run.Outcome;
import dev.tierlab.core.internal.tables.ResultColumns;
import dev.tierlab.engine.trace.Geometry;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Searches the ways to split a budget between DRAM and NVM, with every policy that can run on each, by replaying them
 * all. Policies that need the future are left out, as no real system could use them.
 */
public final class Advisor {
    private static final List<Size> USUAL_SHARES = Stream.of(0, 1, 2, 5, 10, 20, 30, 50, 70, 80, 90, 95, 100)
            .map(Size::percent)
            .toList();
    private static final int MOST_REFINEMENTS = 8;

    private final Trace trace;
    private final Budget budget;
    private Goal goal = Objectives.goal("time");
    private Hierarchy backing = Hierarchy.named("advice");
    private Choice dram = Memory.dram().device();
    private Choice nvm = Memory.nvm().device();
    private List<Choice> policies = List.of();
    private Optional<List<Size>> nvmShares = Optional.empty();
    private Duration flushPeriod = Duration.ZERO;
    private WarmUp warmUp = WarmUp.requests(0);

    private Advisor(Trace trace, Budget budget) {
        this.trace = trace;
        this.budget = budget;
    }

    public static Advisor of(Trace trace, Budget budget) {
        return new Advisor(trace, budget);
    }

    /** What to make best: {@code time} (unless set), {@code energy}, {@code wear} of the flash, or any measure. */
    public Advisor goal(String name) {
        goal = Objectives.goal(name);
        return this;
    }

    public Advisor dram(Choice device) {
        dram = single(device);
        return this;
    }

    public Advisor nvm(Choice device) {
        nvm = single(device);
        return this;
    }

    public Advisor storage(Choice device) {
        backing = backing.storage(single(device));
        return this;
    }

    public Advisor swap(Choice device) {
        backing = backing.swap(single(device));
        return this;
    }

    /** Tries these alone, where it would otherwise try every policy with its default parameters. */
    public Advisor policies(Choice... some) {
        policies = Stream.of(some)
                .flatMap(policy -> policy.variants().stream())
                .distinct()
                .toList();
        return this;
    }

    /**
     * Tries only these amounts of NVM, as percentages of the most that is affordable and of use. DRAM gets the rest.
     */
    public Advisor nvmShares(Size... shares) {
        for (Size share : shares) {
            if (!share.isPercent() || share.amount().doubleValue() > 100) {
                throw new BadInputException("a share of NVM is from 0% to 100%, not " + share);
            }
        }
        nvmShares = Optional.of(List.of(shares));
        return this;
    }

    public Advisor flushEvery(Duration period) {
        flushPeriod = period;
        return this;
    }

    public Advisor warmUp(WarmUp newWarmUp) {
        warmUp = newWarmUp;
        return this;
    }

    /** A candidate whose policy fails is left out, and is among the failures of {@link Advice#results()}. */
    public Advice run(Tierlab lab) {
        Search search = new Search(lab);
        Advice advice = search.including(search.allowance.splits(nvmShares.orElse(USUAL_SHARES), search.footprint));
        for (int round = 0;
                nvmShares.isEmpty()
                        && round < MOST_REFINEMENTS
                        && advice.nvmWorthTrying().isPresent();
                round++) {
            advice = search.including(
                    List.of(search.allowance.splitWith(advice.nvmWorthTrying().getAsInt(), search.footprint)));
        }
        lab.withCaveats(advice.results().outcome());
        return advice;
    }

    private List<Choice> contenders(Catalogue catalogue) {
        for (Choice policy : policies) {
            if (catalogue.policy(policy).info().offline()) {
                throw new BadInputException(
                        "policy '" + policy + "' needs to know the future, so it cannot be advised");
            }
        }
        return !policies.isEmpty()
                ? policies
                : catalogue.policies().all().stream()
                        .filter(policy -> !policy.info().offline())
                        .map(policy -> Choice.of(policy.name()))
                        .toList();
    }

    private static Choice single(Choice device) {
        if (device.variants().size() > 1 || device.name().contains(",")) {
            throw new BadInputException(
                    "advice is for one device of each kind, and '" + device + "' is several; ask once for each");
        }
        return device;
    }

    /** The candidates so far, none of which is replayed twice. */
    private final class Search {
        private final Tierlab lab;
        private final List<Choice> contenders;
        private final int footprint;
        private final Allowance allowance;
        private final Experiment.Builder whole;
        private final Set<Split> tried = new HashSet<>();
        private Outcome outcome = new Outcome(List.of(), List.of());

        Search(Tierlab lab) {
            this.lab = lab;
            contenders = contenders(lab.catalogue());
            footprint =
                    lab.traces().load(trace.source(), Geometry.DEFAULT).pages().count();
            allowance = budget.allowance(footprint);
            whole = experiment();
        }

        Advice including(List<Split> splits) {
            Experiment.Builder round = experiment();
            boolean anyFits = false;
            for (Split split : splits.stream().filter(tried::add).toList()) {
                for (Choice policy : contendersOn(split)) {
                    if (!anyFits && outcome.results().isEmpty()) {
                        checkGoalIsKnown(split, policy);
                    }
                    List.of(round, whole).forEach(experiment -> experiment.on(hierarchyOf(split), policy));
                    anyFits = true;
                }
            }
            if (anyFits) {
                outcome = outcome.plus(lab.replayInSilence(round.build()));
            } else if (outcome.results().isEmpty()) {
                throw new BadInputException("no policy can run on any split of a budget of " + budget);
            }
            Results results = new Results(whole.build(), outcome, lab);
            if (results.isEmpty()) {
                throw new FailedCellsException(results);
            }
            return new Advice(
                    results,
                    allowance,
                    goal,
                    "The footprint is " + Objectives.size(footprint) + ". The NVM is " + nvm + ", and the storage "
                            + backing.storageDevice() + ".");
        }

        /**
         * Which figures of the devices are needed depends on the trace, so it takes one replay to tell, but not
         * hundreds.
         */
        private void checkGoalIsKnown(Split split, Choice policy) {
            List<CellResult> trial = lab.replayInSilence(
                            experiment().on(hierarchyOf(split), policy).build())
                    .results();
            ResultColumns.perCell(trial).stream()
                    .filter(column -> column.name().equals(goal.column()))
                    .forEach(Standings::checkKnown);
        }

        private List<Choice> contendersOn(Split split) {
            Catalogue catalogue = lab.catalogue();
            Device dramDevice = catalogue.device(dram, Device.Kind.VOLATILE);
            Device nvmDevice = catalogue.device(nvm, Device.Kind.PERSISTENT);
            return contenders.stream()
                    .filter(policy -> split.nvmPages() > 0 || !Objectives.needsNvm(goal))
                    .filter(policy -> split.fits(catalogue.policy(policy).info(), dramDevice, nvmDevice))
                    .toList();
        }

        private Hierarchy hierarchyOf(Split split) {
            return backing.tier(Memory.dram(dram).size(Size.pages(split.dramPages())))
                    .tier(Memory.nvm(nvm).size(Size.pages(split.nvmPages())));
        }

        private Experiment.Builder experiment() {
            return Experiment.named("Advice for " + trace.name() + " within a budget of " + budget)
                    .traces(trace)
                    .flushEvery(flushPeriod)
                    .warmUp(warmUp)
                    .intervals(1);
        }
    }
}
