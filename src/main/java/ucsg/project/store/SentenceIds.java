package ucsg.project.store;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ucsg.format.base.SentenceId;
import ucsg.format.base.SourceMetadata;
import ucsg.project.store.file.Database;
import ucsg.project.values.ProjectSentence;

/**
 * The ids that a project's sentences keep in every export. Not thread-safe.
 *
 * <p>Ids are not stored. Rows of sentences are only ever added, so what is worked out from them, oldest first, never
 * changes. A sentence is known by the first row that started at its position. So a change of tokens keeps the id, and so
 * does the first part of a split or a join. That row's id is the sentence's number, and its metadata has the source's id.
 *
 * <p>A share has other rows than its project, so its setting {@code sentence ids} lists the ids of those that it began with, and then,
 * each after its row and a colon, of those that it has taken up since.
 */
public final class SentenceIds {
    /** Reading this many rows at a time does not block a writer for long. */
    private static final int PAGE = 2000;

    private static final String REMOVALS = """
        SELECT document, max(change.action) FROM change JOIN sentence ON sentence.id = subject
        WHERE part = 'live' AND document NOT IN (SELECT document FROM sentence WHERE live) GROUP BY document
        """;

    private static final String HAS_SOURCE_IDS = "SELECT EXISTS (SELECT 1 FROM sentence WHERE remainder LIKE '%id%')";

    private static final Pattern TAKEN_UP = Pattern.compile("(\\d+):(.*)", Pattern.DOTALL);

    private record Row(long id, long position, long document, Optional<String> sourceId) {}

    /** A sentence's id, and its numeral in a file that holds only its document. */
    private record Entry(SentenceId id, String ownNumeral) {
        static Entry plain(long number) {
            String name = String.valueOf(number);
            return new Entry(new SentenceId(number, name, name), name);
        }

        static Entry parse(String line) {
            String[] cells = line.split("\t", -1);
            return cells.length == 1
                    ? plain(Long.parseLong(line))
                    : new Entry(new SentenceId(Long.parseLong(cells[0]), cells[1], cells[2]), cells[3]);
        }

        String line() {
            String number = String.valueOf(id.number());
            return equals(plain(id.number())) ? number : String.join("\t", number, id.name(), id.numeral(), ownNumeral);
        }
    }

    private final Database database;

    /** In a share, the entries of its first rows. */
    private final List<Entry> inherited;

    /** In a share, by row, the entries of the sentences that came from newer shares. */
    private final Map<Long, Entry> takenUp = new HashMap<>();

    /** What a share adds to a later row's id, so that the number is none that its project had given. */
    private final long shift;

    /** By row, the entries that are not simply the row's number. */
    private final Map<Long, Entry> entries = new HashMap<>();

    private long lastRow;

    SentenceIds(Database database, ProjectSettings settings) {
        this.database = database;
        List<String> lines = settings.get(ProjectSettings.Setting.SENTENCE_IDS)
                .orElse("0")
                .lines()
                .toList();
        inherited = lines.stream()
                .skip(1)
                .filter(line -> !TAKEN_UP.matcher(line).matches())
                .map(Entry::parse)
                .toList();
        lines.stream()
                .map(TAKEN_UP::matcher)
                .filter(Matcher::matches)
                .forEach(line -> takenUp.put(Long.parseLong(line.group(1)), Entry.parse(line.group(2))));
        shift = Long.parseLong(lines.get(0)) - inherited.size();
    }

    public SentenceId of(ProjectSentence sentence) {
        return entryOf(sentence).id();
    }

    /** The id for a file that holds one document, where a numeral need only differ from that document's others. */
    public SentenceId inOwnFile(ProjectSentence sentence) {
        Entry entry = entryOf(sentence);
        return new SentenceId(entry.id().number(), entry.id().name(), entry.ownNumeral());
    }

    /** Has a new share, which was given just these sentences in this order, call them as this project does. */
    public void passTo(ProjectSettings share, List<ProjectSentence> sentences) {
        StringBuilder lines = new StringBuilder();
        sentences.forEach(
                sentence -> lines.append('\n').append(entryOf(sentence).line()));
        share.set(ProjectSettings.Setting.SENTENCE_IDS, Optional.of(lastRow + shift + lines.toString()));
    }

    /** Has a share call some rows that it has just gained as this one calls its rows, which are the values. */
    public void passOn(MergeWriter share, Map<Long, Long> rows) {
        readRows();
        StringBuilder lines = new StringBuilder();
        rows.forEach((there, here) -> lines.append('\n')
                .append(there)
                .append(':')
                .append(entryOf(here).line()));
        share.addSentenceIds(lines.toString());
    }

    private long numberOf(long row) {
        return row <= inherited.size() ? inherited.get((int) row - 1).id().number() : row + shift;
    }

    private Entry entryOf(ProjectSentence sentence) {
        if (sentence.id() > lastRow) {
            readRows();
        }
        return entryOf(sentence.id());
    }

    private Entry entryOf(long row) {
        Entry entry = entries.get(row);
        return entry == null ? Entry.plain(numberOf(row)) : entry;
    }

    private void readRows() {
        entries.clear();
        lastRow = database.number("SELECT max(id) FROM sentence");
        Set<Long> retired =
                new HashSet<>(database.list("SELECT position FROM sentence WHERE live = 0", row -> row.getLong(1)));
        Map<Long, Long> firstRows = new HashMap<>();
        Map<Long, Long> imports = pairsOf("SELECT id, action FROM document");
        Map<Long, Long> removals = retired.isEmpty() ? Map.of() : pairsOf(REMOVALS);
        // A text that is removed and then imported again gets its source's ids back.
        SentenceIdAllocator allocator = new SentenceIdAllocator(
                (owner, rival) -> removals.getOrDefault(owner, Long.MAX_VALUE) < imports.getOrDefault(rival, 0L));
        // Numbers alone cannot clash, so a large corpus of plain text needs no memory for the allocator.
        boolean mayClash = !inherited.isEmpty() || database.number(HAS_SOURCE_IDS) > 0;
        for (long start = 0; start < lastRow; start += PAGE) {
            for (Row row : rowsAfter(start)) {
                Long first = retired.contains(row.position()) ? firstRows.putIfAbsent(row.position(), row.id()) : null;
                Entry entry = first == null && mayClash
                        ? newEntry(row, allocator)
                        : entryOf(first == null ? row.id() : first);
                if (!entry.equals(Entry.plain(numberOf(row.id())))) {
                    entries.put(row.id(), entry);
                }
            }
        }
    }

    private Entry newEntry(Row row, SentenceIdAllocator allocator) {
        long number = numberOf(row.id());
        String wanted = row.sourceId().map(SentenceId::writable).orElse(String.valueOf(number));
        if (row.id() <= inherited.size()) {
            Entry entry = inherited.get((int) row.id() - 1);
            allocator.reserve(entry.id(), entry.ownNumeral(), row.document());
            return entry;
        }
        // A sentence that the annotator made by dividing another may have had that id first.
        Entry given = takenUp.get(row.id());
        if (given != null && allocator.isFree(given.id())) {
            allocator.reserve(given.id(), given.ownNumeral(), row.document());
            return given;
        }
        SentenceId id = allocator.take(wanted, number, row.document());
        return new Entry(id, allocator.takeInDocument(wanted, id, row.document()));
    }

    private List<Row> rowsAfter(long start) {
        return database.list(
                "SELECT id, position, document, remainder FROM sentence WHERE id > ? AND id <= ? ORDER BY id",
                row -> new Row(row.getLong(1), row.getLong(2), row.getLong(3), SourceMetadata.idIn(row.getString(4))),
                start,
                Math.min(lastRow, start + PAGE));
    }

    private Map<Long, Long> pairsOf(String query) {
        Map<Long, Long> pairs = new HashMap<>();
        database.forEach(
                query,
                row -> Map.entry(row.getLong(1), row.getLong(2)),
                pair -> pairs.put(pair.getKey(), pair.getValue()));
        return pairs;
    }
}
