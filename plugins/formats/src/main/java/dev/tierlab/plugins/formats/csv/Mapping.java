package dev.tierlab.plugins.formats.csv;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.plugins.formats.table.Column;
import dev.tierlab.plugins.formats.table.Notation;
import dev.tierlab.plugins.formats.table.Plan;
import dev.tierlab.plugins.formats.text.Cells;
import dev.tierlab.plugins.formats.text.ColumnName;
import dev.tierlab.plugins.formats.text.Header;
import dev.tierlab.plugins.formats.text.Role;
import dev.tierlab.plugins.formats.text.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column holds what, and in which unit. What neither the user nor a name settles is asked for, not guessed. */
final class Mapping {
    /** As a column: there is none. */
    private static final int ABSENT = -1;

    /** The year 2286 in Unix time. Milliseconds since 1970 are well above it. */
    private static final double MOST_SECONDS = 1e10;

    /** In seconds: no trace waits this long between most of its requests. */
    private static final double LONG_WAIT = 3600;

    /** The same for CloudPhysics's layout, whose copies differ in their unit of time. */
    private static final double LONG_WAIT_OF_A_DISK = 60;

    private final Start start;
    private final Header header;
    private final Options options;
    private final Set<Integer> taken = new HashSet<>();
    private final List<String> remarks = new ArrayList<>();

    private final int offset;
    private final int id;
    private final int op;
    private final int size;
    private final int repeat;
    private final int time;
    private final int[] file;
    private final Set<Integer> hex;
    private final long unit;
    private final long sizeUnit;
    private final int timeShift;

    /** Whether sizes are taken for bytes beside offsets in larger units, so that the values must bear that out. */
    private final boolean sizeUnitAssumed;

    Mapping(Start start, Options options) {
        this.start = start;
        this.header = start.header();
        this.options = options;
        if (options.get("offset").isPresent() && options.get("id").isPresent()) {
            throw new BadInputException("give the option offset or the option id, not both");
        }
        Stream.of(Role.TIME, Role.OP, Role.FILE, Role.OFFSET, Role.SIZE, Role.ID, Role.REPEAT)
                .forEach(this::reserve);
        offset = options.get("id").isPresent() ? ABSENT : column(Role.OFFSET);
        id = offset == ABSENT ? column(Role.ID) : ABSENT;
        if (offset == ABSENT && id == ABSENT) {
            throw ask("no column's name says where a request goes", "offset=COLUMN");
        }
        op = column(Role.OP);
        size = offset == ABSENT ? ABSENT : column(Role.SIZE);
        int repeatColumn = column(Role.REPEAT);
        repeat = options.get("repeat").isPresent() || start.mayCount(repeatColumn) ? repeatColumn : ABSENT;
        file = fileColumns();
        int timeColumn = column(Role.TIME);
        checkLeftovers();
        Optional<String> timeUnit = timeUnit(timeColumn);
        time = timeUnit.isPresent() ? timeColumn : ABSENT;
        timeShift = timeUnit.map(Units.OF_TIME::get).orElse(0);
        unit = offset == ABSENT
                ? options.input().pageSize()
                : bytesIn(Options.UNIT, offset)
                        .orElseThrow(() ->
                                ask(quoted(offset) + " could count bytes, sectors or pages", units(Options.UNIT)));
        Optional<Long> statedSizeUnit = size == ABSENT ? Optional.of(unit) : bytesIn(Options.SIZE_UNIT, size);
        hex = options.get(Options.HEX).isEmpty()
                ? HexColumns.shownBy(start, options, size, time, offset, repeat)
                : options.columns(Options.HEX).map(this::find).collect(Collectors.toSet());
        sizeUnit = statedSizeUnit.orElse(1L);
        sizeUnitAssumed = statedSizeUnit.isEmpty() && unit > 1;
        timeUnit.ifPresent(name -> remarks.add(0, "times in " + (name.equals("s") ? "seconds" : name)));
    }

    static boolean isNative(Header header) {
        return header.has("time", "op", "file", "offset", "size");
    }

    /** Whether the columns are the native ones, in order and no more, with nothing to change how they are read. */
    boolean isPlainNative() {
        return header.columns().stream()
                        .map(ColumnName::text)
                        .toList()
                        .equals(List.of("time", "op", "file", "offset", "size"))
                && Options.HELP.keySet().stream()
                        .allMatch(option -> options.get(option).isEmpty())
                && hex.isEmpty();
    }

    Plan plan() {
        List<Column> columns = new ArrayList<>();
        add(columns, Role.TIME, time, timeShift);
        add(columns, Role.OP, op, 1);
        Arrays.stream(file).forEach(field -> add(columns, Role.FILE, field, 1));
        add(columns, Role.OFFSET, offset, unit);
        add(columns, Role.SIZE, size, sizeUnit);
        add(columns, Role.ID, id, 1);
        add(columns, Role.REPEAT, repeat, 1);
        return new Plan(
                columns,
                new CommonOps(options, name(op).plain()),
                "file",
                unit,
                sizeUnitAssumed ? this::inBytes : null,
                false);
    }

    private void add(List<Column> columns, Role role, int field, long factor) {
        if (field != ABSENT) {
            Notation notation = hex.contains(field) ? Notation.HEX : Notation.DECIMAL;
            columns.add(new Column(role, role.option(), notation, factor, field, role == Role.TIME));
        }
    }

    private long inBytes(long bytes) {
        if (bytes % Math.min(unit, Units.SECTOR_BYTES) != 0) {
            throw ask(
                    "a size of " + bytes + " in " + quoted(size) + " could count bytes, sectors or pages",
                    units(Options.SIZE_UNIT));
        }
        return bytes;
    }

    private static String units(String option) {
        return option + "=512 for sectors, " + option + "=1 for bytes, or " + option + "=page";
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
        IntStream.of(time, offset, size, repeat)
                .filter(field -> field != ABSENT && hex.contains(field))
                .forEach(field -> parts.add(quoted(field) + " in hexadecimal"));
        if (op == ABSENT) {
            parts.add("every row is a read");
        }
        if (repeat != ABSENT) {
            parts.add("a row counts " + quoted(repeat) + " times");
        }
        if (file.length > 0 && !name(file[0]).plain().equals("file")) {
            parts.add("a file for each "
                    + Arrays.stream(file).mapToObj(this::quoted).collect(Collectors.joining(" and ")));
        }
        List<String> unused = leftovers().fields().stream().map(this::quoted).toList();
        return String.join(", ", parts) + (unused.isEmpty() ? "" : "; not used: " + String.join(", ", unused));
    }

    private BadInputException ask(String doubt, String answers) {
        return Hint.ask(doubt, answers, start, options);
    }

    /** A column that the user gave to one role is not guessed for another. */
    private void reserve(Role role) {
        options.columns(role.option()).forEach(this::named);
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
                    role.option() + "=" + (found[0] + 1) + " or " + role.option() + "=" + (found[1] + 1));
        }
        Arrays.stream(found).forEach(taken::add);
        return found.length == 0 ? ABSENT : found[0];
    }

    private int[] fileColumns() {
        if (options.get("file").isPresent()) {
            return options.columns("file").mapToInt(this::named).toArray();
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
        int field = find(given);
        taken.add(field);
        return field;
    }

    private int find(String given) {
        int[] found = Options.isNumber(given)
                ? new int[] {Integer.parseInt(given) - 1}
                : header.where(column -> column.plain().equals(Cells.plain(given)));
        if (found.length == 0) {
            throw Names.unknown(
                    "column",
                    given,
                    header.columns().stream().map(ColumnName::text).toList());
        }
        if (found.length > 1) {
            throw new BadInputException("several columns are called '" + given + "'; give the number of one, from 1");
        }
        return found[0];
    }

    /**
     * Times matter only to a periodic flush, so times of no known unit are left out, and it is the flush that stops.
     */
    private Optional<String> timeUnit(int column) {
        Optional<String> given = options.get(Options.TIME_UNIT);
        if (given.isPresent() && !options.get("time").equals(Optional.of(Options.NONE))) {
            String name = ColumnName.unitNamed(given.get()).orElse(given.get());
            if (!Units.OF_TIME.containsKey(name)) {
                throw Names.unknown("unit of time", given.get(), Units.OF_TIME.keySet());
            }
            if (column == ABSENT) {
                throw ask("no column's name says that it holds times", "time=COLUMN");
            }
            return Optional.of(name);
        }
        if (column == ABSENT) {
            return Optional.empty();
        }
        if (Units.OF_TIME.containsKey(name(column).unit())) {
            return Optional.of(name(column).unit());
        }
        boolean cloudPhysics = header.has("version", "op", "size", "lbn");
        if (name(column).plain().equals("time") && (cloudPhysics || header.has("offset", "size"))) {
            // What was stored as native CSV always opens.
            if (!isNative(header)
                    && !couldBeSeconds(
                            Cells.values(start.column(column)), cloudPhysics ? LONG_WAIT_OF_A_DISK : LONG_WAIT)) {
                throw ask(
                        quoted(column) + " is too large, or rises too fast, to count seconds",
                        "time_unit=UNIT, which is s, ms, us or ns");
            }
            return Optional.of("s");
        }
        remarks.add("no times until --trace-option time_unit=s|ms|us|ns says what " + quoted(column) + " counts");
        return Optional.empty();
    }

    private static boolean couldBeSeconds(double[] times, double longWait) {
        long leaps = IntStream.range(1, times.length)
                .filter(i -> times[i] - times[i - 1] > longWait)
                .count();
        return Arrays.stream(times).allMatch(time -> time < MOST_SECONDS) && 2 * leaps < Math.max(times.length, 3);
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
        return switch (unitName) {
            case "byte" -> Optional.of(1L);
            case "sector" -> Optional.of((long) Units.SECTOR_BYTES);
            case "kib" -> Optional.of(1024L);
            case "page" -> Optional.of((long) options.input().pageSize());
            default -> Optional.empty();
        };
    }

    private void checkLeftovers() {
        Leftovers leftovers = leftovers();
        leftovers.checkPlace(offset == ABSENT ? id : offset, offset == ABSENT);
        if (offset != ABSENT && leftovers.hasUnknown()) {
            if (op == ABSENT && options.get("op").isEmpty()) {
                throw ask("no column's name says that it holds the op", "op=COLUMN, or op=none if all are reads");
            }
            if (size == ABSENT && options.get("size").isEmpty()) {
                throw ask(
                        "no column's name says that it holds the size", "size=COLUMN, or size=none for one unit each");
            }
        }
        if (op == ABSENT) {
            leftovers.checkAbsent(Role.OP);
        }
        if (file.length == 0 && offset != ABSENT) {
            leftovers.checkAbsent(Role.FILE);
        }
        if (repeat == ABSENT) {
            leftovers.checkAbsent(Role.REPEAT);
        }
    }

    /** A column that a header leaves unnamed, such as a data frame's index, is not among them. */
    private Leftovers leftovers() {
        return new Leftovers(
                start,
                options,
                IntStream.range(0, start.width())
                        .filter(field -> !taken.contains(field)
                                && (header.equals(Header.NONE)
                                        || !name(field).plain().isEmpty()))
                        .boxed()
                        .toList());
    }

    private ColumnName name(int column) {
        return start.name(column);
    }

    private String quoted(int column) {
        return start.quoted(column);
    }

    private String source(int column, String usualName) {
        return name(column).plain().equals(usualName) ? "" : " from " + quoted(column);
    }

    private static String spelled(long bytes) {
        return bytes == 1 ? "bytes" : bytes == Units.SECTOR_BYTES ? "512-byte sectors" : "units of " + bytes + " bytes";
    }
}
