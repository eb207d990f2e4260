package ucsg.format.base;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.format.io.LineFault;
import ucsg.syntax.BadInputException;
import ucsg.text.Plural;

/**
 * Which columns of a table the user wants read. If it names the words or the text, no other tags or groups are read.
 * What it leaves open otherwise is found from the content.
 *
 * @param columns for each role, a number from 1 or a heading; {@value #NO_COLUMN} for none
 * @param tier what takes the place of columns in a transcript: the tier that holds the text
 */
public record ColumnChoice(Map<Role, String> columns, Optional<String> tier) {
    public static final ColumnChoice NONE = new ColumnChoice(Map.of());
    public static final String NO_COLUMN = "0";

    /** What a column holds. */
    public enum Role {
        WORD,
        TAG,
        GROUP,
        SENTENCE,
        DOCUMENT,
        TEXT,
        ID;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public ColumnChoice {
        columns = Map.copyOf(columns);
        if (columns.containsKey(Role.WORD) && columns.containsKey(Role.TEXT)) {
            throw new BadInputException(
                    "expected either word, for a token a row, or text, for a sentence a row, but found both");
        }
        if (NO_COLUMN.equals(columns.get(Role.WORD)) || NO_COLUMN.equals(columns.get(Role.TEXT))) {
            throw new BadInputException("expected a column's number from 1, but found 0");
        }
    }

    public ColumnChoice(Map<Role, String> columns) {
        this(columns, Optional.empty());
    }

    public ColumnChoice withTier(Optional<String> chosen) {
        return new ColumnChoice(columns, chosen);
    }

    /** Reads a choice such as {@code word=4,tag=5,group=chunk}. */
    public static ColumnChoice of(String written) {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        for (String part : written.split(",", -1)) {
            String[] sides = part.split("=", 2);
            Optional<Role> role = Stream.of(Role.values())
                    .filter(one -> one.name().equalsIgnoreCase(sides[0].strip()))
                    .findFirst();
            if (role.isEmpty() || sides.length < 2 || sides[1].isBlank()) {
                throw new BadInputException("expected one of "
                        + Stream.of(Role.values()).map(Role::toString).collect(Collectors.joining(", "))
                        + ", then = and a column's number or heading, but found " + LineFault.quote(part));
            }
            if (columns.put(role.get(), sides[1].strip()) != null) {
                throw new BadInputException("expected one column for " + role.get() + ", but found two");
            }
        }
        return new ColumnChoice(columns);
    }

    public boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** Whether the user has said which column has this role, or that none has. */
    public boolean settles(Role role) {
        return has(role) || ((role == Role.TAG || role == Role.GROUP) && (has(Role.WORD) || has(Role.TEXT)));
    }

    /** The headings that it names. */
    public List<String> headings() {
        return columns.values().stream()
                .filter(name -> !isNumber(name))
                .sorted()
                .toList();
    }

    /** The column from 0 that has a role, under these headings; -1 if none has. */
    public int indexOf(Role role, List<String> headings) {
        String name = columns.getOrDefault(role, NO_COLUMN);
        return isNumber(name)
                ? Integer.parseInt(name) - 1
                : IntStream.range(0, headings.size())
                        .filter(i -> headings.get(i).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(-1);
    }

    /** The column that has a role: the user's choice if that {@link #settles} it, or else a guess. */
    public int indexOf(Role role, List<String> headings, IntSupplier guess) {
        return settles(role) ? indexOf(role, headings) : guess.getAsInt();
    }

    /** What is wrong with the choice for a table that has so many columns and these headings, if anything is. */
    public Optional<String> faultIn(int width, List<String> headings) {
        for (Role role : Role.values()) {
            String name = columns.getOrDefault(role, NO_COLUMN);
            if (!name.equals(NO_COLUMN) && (indexOf(role, headings) < 0 || indexOf(role, headings) >= width)) {
                String present = headings.isEmpty()
                        ? Plural.of(width, "column") + (isNumber(name) ? "" : " and no such heading")
                        : String.join(", ", headings);
                return Optional.of("expected a column " + LineFault.quote(name) + " for " + role
                        + ", but the table has " + present);
            }
        }
        return Optional.empty();
    }

    private static boolean isNumber(String name) {
        return name.matches("[0-9]{1,6}");
    }

    public boolean isEmpty() {
        return columns.isEmpty();
    }
}
