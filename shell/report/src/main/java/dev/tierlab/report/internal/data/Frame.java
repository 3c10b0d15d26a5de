package dev.tierlab.report.internal.data;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.core.Provenance;
import dev.tierlab.core.internal.tables.SweptParameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tech.tablesaw.columns.Column;

/** A copy of a table, with fields added for the settings that its labels hold. */
public final class Frame {
    private static final Pattern OWN_SIZES = Pattern.compile("dram=(\\S+) nvm=(\\S+)");

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?|");
    private static final Pattern PIVOT = Pattern.compile("pivot of (.+) across (.+)");

    private static final Pattern ADVICE = Pattern.compile("advice for the \\w+ (\\w+): best for each amount of NVM");

    private final String name;
    private final Provenance provenance;
    private final int rowCount;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final List<String> parameters = new ArrayList<>();

    private Frame(String name, Provenance provenance, int rowCount) {
        this.provenance = provenance;
        this.name = name;
        this.rowCount = rowCount;
    }

    /**
     * Copies the columns.
     *
     * @param wanted the names that the chart was given; those that are policies' parameters become fields
     */
    public static Frame of(String name, List<Column<?>> columns, Provenance provenance, List<String> wanted) {
        if (columns.isEmpty() || columns.get(0).isEmpty()) {
            throw new BadInputException("there is nothing to plot, as the table has no rows");
        }
        Frame frame = new Frame(name, provenance, columns.get(0).size());
        columns.forEach(column -> frame.put(Field.of(column)));
        frame.addTierSizes();
        frame.orderMixedCapacities();
        wanted.forEach(frame::addParameter);
        return frame;
    }

    public String name() {
        return name;
    }

    /** What the measures are ratios to. */
    public Optional<String> baseline() {
        return provenance.baseline();
    }

    /** The steps of analysis that made the table, as in {@code geometric mean over [trace]}. */
    public List<String> steps() {
        return List.copyOf(
                provenance.sections().getOrDefault("analysis", Map.of()).values());
    }

    /** What every column of a pivoted table measures. */
    public Optional<String> pivotedMeasure() {
        return step(PIVOT).map(step -> step.group(1));
    }

    public boolean hasAColumnPerPolicy() {
        return step(PIVOT).filter(step -> step.group(2).startsWith("policy")).isPresent();
    }

    /** The goal, if the rows are an advisor's best for each amount of NVM. */
    public Optional<String> advisedMeasure() {
        return step(ADVICE).map(step -> step.group(1));
    }

    public boolean isParameter(Field field) {
        return parameters.contains(field.name());
    }

    public List<Integer> rows() {
        return IntStream.range(0, rowCount).boxed().toList();
    }

    public List<Field> fields() {
        return List.copyOf(fields.values());
    }

    public Optional<Field> find(String fieldName) {
        return Optional.ofNullable(fields.get(fieldName));
    }

    /** Those of the fields that exist, in the order given. */
    public List<Field> findAll(List<String> names) {
        return names.stream().flatMap(each -> find(each).stream()).toList();
    }

    public Field get(String fieldName) {
        return find(fieldName).orElseThrow(() -> Names.unknown("column", fieldName, fields.keySet()));
    }

    private Optional<Matcher> step(Pattern form) {
        return steps().stream().map(form::matcher).filter(Matcher::matches).findFirst();
    }

    private void put(Field field) {
        fields.put(field.name(), field);
    }

    /** Where each tier has a size of its own, the two sizes are what was swept, and the capacity is only their sum. */
    private void addTierSizes() {
        if (findAll(List.of("split", "capacity")).size() < 2
                || !findAll(List.of("dram", "nvm")).isEmpty()) {
            return;
        }
        List<String> dram = new ArrayList<>();
        List<String> nvm = new ArrayList<>();
        for (int row : rows()) {
            Matcher sizes = OWN_SIZES.matcher(get("split").text(row));
            if (!sizes.matches() || !get("capacity").text(row).equals(sum(sizes.group(1), sizes.group(2)))) {
                return;
            }
            dram.add(sizes.group(1));
            nvm.add(sizes.group(2));
        }
        put(Field.ofTexts("dram", dram));
        put(Field.ofTexts("nvm", nvm));
    }

    private static String sum(String dram, String nvm) {
        if (dram.matches("0\\D+") && !nvm.matches("0\\D+")) {
            return nvm;
        }
        return nvm.matches("0\\D+") ? dram : dram + "+" + nvm;
    }

    private void orderMixedCapacities() {
        find("capacity")
                .filter(capacity -> !capacity.isContinuous())
                .ifPresent(capacity -> find("capacity_pages")
                        .filter(Field::isNumeric)
                        .ifPresent(pages -> put(capacity.orderedBy(pages))));
    }

    /** Moves a parameter out of the policies' labels, into a field of its own. */
    private void addParameter(String parameter) {
        if (fields.containsKey(parameter) || !fields.containsKey("policy")) {
            return;
        }
        SweptParameter.among(get("policy").texts(), parameter).ifPresent(swept -> {
            parameters.add(parameter);
            put(Field.ofTexts("policy", swept.policies()));
            put(
                    swept.values().stream().allMatch(NUMBER.asMatchPredicate())
                            ? Field.ofNumbers(parameter, numbers(swept.values()))
                            : Field.ofTexts(parameter, swept.values()));
        });
    }

    private static double[] numbers(List<String> texts) {
        return texts.stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
    }
}
