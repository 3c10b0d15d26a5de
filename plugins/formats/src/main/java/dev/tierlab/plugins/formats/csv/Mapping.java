package dev.tierlab.plugins.formats.csv;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.plugins.formats.text.ColumnName;
import dev.tierlab.plugins.formats.text.Header;
import dev.tierlab.plugins.formats.text.Role;
import dev.tierlab.plugins.formats.text.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which column holds what, and in which unit. What neither the user nor a name settles is asked for, not guessed. */
final class Mapping {
    /** As a column: there is none. */
    static final int ABSENT = -1;

    private static final Map<String, Integer> TIME_SHIFTS = Map.of(
            "s",
            Units.SECONDS,
            "ms",
            Units.MILLISECONDS,
            "us",
            Units.MICROSECONDS,
            "100ns",
            -1,
            "ns",
            Units.NANOSECONDS);

    private final Header header;
    private final Options options;
    private final Set<Integer> taken = new HashSet<>();
    private final List<String> remarks = new ArrayList<>();

    final int offset;
    final int id;
    final int op;
    final int size;
    final int time;
    final int[] file;
    final long unit;
    final long sizeUnit;
    final int timeShift;

    /** Whether sizes are taken for bytes beside offsets in larger units, so that the values must bear that out. */
    final boolean sizeUnitAssumed;

    Mapping(Header header, Options options) {
        this.header = header;
        this.options = options;
        if (options.get("offset").isPresent() && options.get("id").isPresent()) {
            throw new BadInputException("give the option offset or the option id, not both");
        }
        Stream.of(Role.TIME, Role.OP, Role.FILE, Role.OFFSET, Role.SIZE, Role.ID)
                .forEach(this::reserve);
        offset = options.get("id").isPresent() ? ABSENT : column(Role.OFFSET);
        id = offset == ABSENT ? column(Role.ID) : ABSENT;
        if (offset == ABSENT && id == ABSENT) {
            throw ask("no column's name says where a request goes", "offset", "COLUMN");
        }
        op = column(Role.OP);
        size = offset == ABSENT ? ABSENT : column(Role.SIZE);
        file = fileColumns();
        int timeColumn = column(Role.TIME);
        Optional<String> timeUnit = timeUnit(timeColumn);
        time = timeUnit.isPresent() ? timeColumn : ABSENT;
        timeShift = timeUnit.map(TIME_SHIFTS::get).orElse(0);
        unit = offset == ABSENT
                ? options.input().pageSize()
                : bytesIn(Options.UNIT, offset)
                        .orElseThrow(() ->
                                ask(quoted(offset) + " could count bytes, sectors or pages", Options.UNIT, "512"));
        Optional<Long> statedSizeUnit = size == ABSENT ? Optional.of(unit) : bytesIn(Options.SIZE_UNIT, size);
        sizeUnit = statedSizeUnit.orElse(1L);
        sizeUnitAssumed = statedSizeUnit.isEmpty() && unit > 1;
        checkWhatIsAbsent();
        timeUnit.ifPresent(name -> remarks.add(0, "times in " + (name.equals("s") ? "seconds" : name)));
    }

    static boolean isNative(Header header) {
        return header.has("time", "op", "file", "offset", "size");
    }

    Options options() {
        return options;
    }

    /** The plain name of the op column, which may say what 0 and 1 mean. */
    String opName() {
        return name(op).plain();
    }

    String describe() {
        List<String> parts = new ArrayList<>(remarks);
        if (offset == ABSENT) {
            parts.add("each id in " + quoted(id) + " is one page");
        } else {
            parts.add("offsets" + source(offset, "offset") + " in " + spelled(unit));
            parts.add(
                    size == ABSENT
                            ? "each request is one unit"
                            : "sizes" + source(size, "size") + " in " + spelled(sizeUnit));
        }
        if (op == ABSENT) {
            parts.add("every row is a read");
        }
        if (file.length > 0 && !name(file[0]).plain().equals("file")) {
            parts.add("a file for each "
                    + Arrays.stream(file).mapToObj(this::quoted).collect(Collectors.joining(" and ")));
        }
        return String.join(", ", parts) + (unused().isEmpty() ? "" : "; not used: " + String.join(", ", unused()));
    }

    BadInputException ask(String doubt, String option, String example) {
        return new BadInputException(doubt + "; say so with " + Options.usage(option, example));
    }

    /** A column that the user gave to one role is not guessed for another. */
    private void reserve(Role role) {
        options.list(role.option()).stream()
                .filter(name -> !name.equals(Options.NONE))
                .forEach(this::named);
    }

    private int column(Role role) {
        Optional<String> given = options.get(role.option());
        if (given.isPresent()) {
            return given.get().equals(Options.NONE) ? ABSENT : named(given.get());
        }
        int[] exact = free(column -> column.plain().equals(role.option()));
        int[] found = exact.length > 0 ? exact : free(column -> column.role() == role);
        if (found.length > 1) {
            throw ask(
                    "the " + role.option() + " could be " + quoted(found[0]) + " or " + quoted(found[1]),
                    role.option(),
                    Integer.toString(found[0] + 1));
        }
        Arrays.stream(found).forEach(taken::add);
        return found.length == 0 ? ABSENT : found[0];
    }

    private int[] fileColumns() {
        if (options.get("file").isPresent()) {
            return options.list("file").stream()
                    .filter(name -> !name.equals(Options.NONE))
                    .mapToInt(this::named)
                    .toArray();
        }
        int named = column(Role.FILE);
        // An offset beside an object's key is a place in that object. A bare id only numbers the rows.
        int[] found = named != ABSENT
                ? new int[] {named}
                : free(column -> column.role() == Role.DEVICE
                        || (column.role() == Role.ID
                                && offset != ABSENT
                                && !column.plain().equals("id")));
        Arrays.stream(found).forEach(taken::add);
        return found;
    }

    private int[] free(Predicate<ColumnName> test) {
        return Arrays.stream(header.where(test)).filter(i -> !taken.contains(i)).toArray();
    }

    private int named(String given) {
        int[] found = Options.isNumber(given)
                ? new int[] {Integer.parseInt(given) - 1}
                : header.where(
                        column -> column.plain().equals(ColumnName.of(given).plain()));
        if (found.length == 0) {
            throw Names.unknown(
                    "column",
                    given,
                    header.columns().stream().map(ColumnName::text).toList());
        }
        if (found.length > 1) {
            throw new BadInputException("several columns are called '" + given + "'; give the number of one, from 1");
        }
        taken.add(found[0]);
        return found[0];
    }

    /**
     * Times matter only to a periodic flush, so times of no known unit are left out, and it is the flush that stops.
     */
    private Optional<String> timeUnit(int column) {
        Optional<String> given = options.get(Options.TIME_UNIT);
        if (given.isPresent()) {
            String name = ColumnName.unitNamed(given.get()).orElse(given.get());
            if (!TIME_SHIFTS.containsKey(name)) {
                throw Names.unknown("unit of time", given.get(), TIME_SHIFTS.keySet());
            }
            if (column == ABSENT) {
                throw ask("no column's name says that it holds times", "time", "COLUMN");
            }
            return Optional.of(name);
        }
        if (column == ABSENT) {
            return Optional.empty();
        }
        if (TIME_SHIFTS.containsKey(name(column).unit())) {
            return Optional.of(name(column).unit());
        }
        boolean cloudPhysics = header.has("version", "op", "size", "lbn");
        if (name(column).plain().equals("time") && (cloudPhysics || header.has("offset", "size"))) {
            return Optional.of("s");
        }
        remarks.add("no times until --trace-option time_unit=s|ms|us|ns says what " + quoted(column) + " counts");
        return Optional.empty();
    }

    private Optional<Long> bytesIn(String option, int column) {
        Optional<String> given = options.get(option);
        if (given.isEmpty()) {
            return bytesIn(name(column).unit());
        }
        return given.filter(text -> text.matches("[1-9]\\d{0,9}"))
                .map(Long::valueOf)
                .or(() -> ColumnName.unitNamed(given.get()).flatMap(this::bytesIn))
                .or(() -> {
                    throw new BadInputException("the option " + option
                            + " must be a number of bytes, or byte, sector, KiB or page, not '" + given.get() + "'");
                });
    }

    private Optional<Long> bytesIn(String unitName) {
        Map<String, Integer> sizes = Map.of(
                "byte",
                1,
                "sector",
                Units.SECTOR_BYTES,
                "kib",
                1024,
                "page",
                options.input().pageSize());
        return Optional.ofNullable(sizes.get(unitName)).map(Long::valueOf);
    }

    /** A column of an uncommon name may be the very one that seems to be absent. */
    private void checkWhatIsAbsent() {
        if (offset == ABSENT) {
            return;
        }
        boolean unknownColumns = header.equals(Header.NONE)
                || free(column -> column.role() == null && !column.plain().isEmpty()).length > 0;
        if (op == ABSENT && options.get("op").isEmpty() && unknownColumns) {
            throw ask("no column's name says that it holds the op, which is 'none' if all are reads", "op", "COLUMN");
        }
        if (size == ABSENT
                && options.get("size").isEmpty()
                && (unknownColumns || unit != options.input().pageSize())) {
            throw ask(
                    "no column's name says that it holds the size, which is 'none' for one unit each",
                    "size",
                    "COLUMN");
        }
    }

    private List<String> unused() {
        return Arrays.stream(free(column -> !column.plain().isEmpty()))
                .mapToObj(this::quoted)
                .toList();
    }

    private ColumnName name(int column) {
        return column >= 0 && column < header.columns().size()
                ? header.columns().get(column)
                : ColumnName.of("");
    }

    String quoted(int column) {
        String text = name(column).text().replaceAll("\\p{Cc}", "?");
        return text.isEmpty() || text.length() > 60 ? "column " + (column + 1) : "'" + text + "'";
    }

    private String source(int column, String usualName) {
        return name(column).plain().equals(usualName) ? "" : " from " + quoted(column);
    }

    private static String spelled(long bytes) {
        return bytes == 1 ? "bytes" : bytes == Units.SECTOR_BYTES ? "512-byte sectors" : "units of " + bytes + " bytes";
    }
}
