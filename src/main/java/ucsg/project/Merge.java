package ucsg.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import ucsg.pack.Progress;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;

/**
 * One merge of another project into this one, inside this one's transaction.
 *
 * <p>Every stored analysis holds its time, so it is a version that can be recognised in either project's history. An
 * incoming analysis replaces one under the same name only if its own project has had that one, which makes it the
 * author's revision. Otherwise both are kept. A version that this project has had before is never taken again.
 */
final class Merge {
    /** A checked annotation as it is stored, and when it was last written in its project. */
    private record Version(String name, String content, String written) {
        Optional<Analysis> analysis() {
            return Json.annotation(content).checked();
        }
    }

    /** A version, with the ids of its sentence in the other project and in this one. */
    private record Incoming(Version version, long theirId, long id) {}

    /** The hash of something that a sentence has held under a name. Verdicts and notes have no name. */
    private record Held(long sentence, String name, int hash) {}

    /** An annotator at a sentence of the other project. */
    private record Author(long sentence, String name) {}

    private final Project into;
    private final Database ours;
    private final Project from;
    private final Database theirs;
    private final Map<String, Long> actions = new HashMap<>();
    private final Set<Held> ourPast;
    private final Set<Held> theirPast;
    private final Map<Author, List<String>> superseded = new HashMap<>();
    private final Map<String, List<Incoming>> byAuthor = new TreeMap<>();
    private final Set<String> aliases = new TreeSet<>();
    private final List<Merged.Mismatch> mismatches = new ArrayList<>();
    private int analyses;
    private int revised;
    private int known;
    private int sentences;
    private int removed;
    private int notes;

    Merge(Project into, Database ours, Project from, Database theirs) {
        if (!packOf(into).equals(packOf(from))) {
            throw new BadInputException(from.file() + ": it uses the pack " + packOf(from) + ", but " + into.file()
                    + " uses " + packOf(into) + "; only projects of one pack can be merged");
        }
        this.into = into;
        this.ours = ours;
        this.from = from;
        this.theirs = theirs;
        ourPast = pastOf(ours);
        theirPast = pastOf(theirs);
        theirs.forEach(
                """
                SELECT subject, annotator.name, new FROM change
                JOIN action ON action.id = change.action JOIN annotator ON annotator.id = action.annotator
                JOIN annotation ON annotation.sentence = subject AND annotation.annotator = annotator.id
                WHERE part = 'annotation' AND new <> content AND new ->> 'outcome' IS NOT NULL ORDER BY change.id
                """,
                row -> Map.entry(new Author(row.getLong(1), row.getString(2)), row.getString(3)),
                old -> superseded
                        .computeIfAbsent(old.getKey(), author -> new ArrayList<>())
                        .add(old.getValue()));
    }

    Merged run(Progress progress) {
        Map<String, List<Team.Text>> unmatched = new HashMap<>();
        List<Team.Text> documents = ours.list(
                "SELECT id, name, digest FROM document ORDER BY id",
                row -> new Team.Text(row.getLong(1), row.getString(2), row.getString(3)));
        for (Team.Text text : documents) {
            unmatched
                    .computeIfAbsent(new SolidText(textOf(ours, text.id())).digest(), digest -> new ArrayList<>())
                    .add(text);
        }
        List<Team.Text> incoming = from.team().texts();
        for (int done = 0; done < incoming.size(); done++) {
            progress.pass("Merging " + from.file().getFileName(), done / (double) incoming.size());
            document(incoming.get(done), unmatched);
        }
        byAuthor.forEach(this::take);
        return new Merged(
                from.file(),
                analyses,
                revised,
                known,
                sentences,
                removed,
                notes,
                List.copyOf(aliases),
                List.copyOf(mismatches));
    }

    private void document(Team.Text text, Map<String, List<Team.Text>> unmatched) {
        String source = textOf(theirs, text.id());
        SolidText there = new SolidText(source);
        List<Team.Text> twins = unmatched.getOrDefault(there.digest(), new ArrayList<>());
        List<Item> items = itemsOf(theirs, text.id());
        Optional<Team.Text> twin = twins.stream()
                .min(Comparator.comparing((Team.Text own) -> isRemoved(own.id()))
                        .thenComparing(own -> !own.name().equals(text.name())));
        twin.ifPresent(twins::remove);
        if (twin.isPresent() && isRemoved(twin.get().id())) {
            removed += items.size();
            return;
        }
        long document = twin.map(Team.Text::id)
                .orElseGet(() -> into.insert(actionOf(into.annotator()), new Import(text.name(), source, List.of())));
        SolidText here = new SolidText(textOf(ours, document));
        NavigableMap<Integer, Item> byEnd = new TreeMap<>();
        itemsOf(ours, document).forEach(item -> byEnd.put(endOf(item.sentence()), item));
        for (Item item : items) {
            Sentence moved = here.moved(item.sentence(), there);
            List<Item> covering = byEnd.tailMap(startOf(moved), false).values().stream()
                    .takeWhile(own -> startOf(own.sentence()) < endOf(moved))
                    .toList();
            if (covering.isEmpty()) {
                sentences++;
                Arrival arrival = new Arrival(moved, Annotation.NONE, item.remainder());
                sentence(item, into.insert(actionOf(into.annotator()), document, arrival, true), Note.NONE);
            } else if (spansOf(here.moved(covering.get(0).sentence(), here)).equals(spansOf(moved))) {
                sentence(item, covering.get(0).id(), covering.get(0).note());
            } else {
                mismatches.add(new Merged.Mismatch(
                        text.name(),
                        item.sentence(),
                        covering.stream().map(Item::sentence).toList(),
                        !versionsOf(theirs, item.id()).isEmpty()));
            }
        }
    }

    private void sentence(Item item, long id, Note note) {
        for (Version version : versionsOf(theirs, item.id())) {
            byAuthor.computeIfAbsent(version.name(), name -> new ArrayList<>())
                    .add(new Incoming(version, item.id(), id));
        }
        Note incoming = item.note().withSkip(false);
        boolean news =
                (incoming.flagged() && !note.flagged()) || !note.comment().contains(incoming.comment());
        if (news && ourPast.add(new Held(id, "", Json.of(incoming).hashCode()))) {
            // The history shows the note as it came, so that it is not taken again once it has been dealt with.
            write(into.annotator(), History.Part.NOTE, id, Json.of(incoming));
            Note both = note.comment().contains(incoming.comment()) ? note.withFlag(true) : note.and(incoming);
            write(into.annotator(), History.Part.NOTE, id, Json.of(both.withSkip(note.skipped())));
            notes++;
        }
    }

    /** Takes one annotator's work, under the first name where none of it clashes with somebody else's. */
    private void take(String author, List<Incoming> work) {
        String name = author;
        for (int clash = 2; !author.equals(Standing.VERDICT) && clashes(work, name); clash++) {
            name = author + " (" + clash + ")";
        }
        for (Incoming incoming : work) {
            take(incoming, name);
        }
    }

    private void take(Incoming incoming, String name) {
        Optional<Version> own = ownOf(incoming, name);
        Version version = incoming.version();
        boolean had = had(incoming, name);
        if (own.isEmpty() && !had) {
            store(name, version, incoming.theirId(), incoming.id());
            analyses++;
            if (!name.equals(version.name())) {
                aliases.add(name);
            }
        } else if (own.filter(old -> outlives(incoming, old)
                        && !old.content().equals(version.content())
                        && (!had || version.written().compareTo(old.written()) > 0))
                .isPresent()) {
            store(name, version, incoming.theirId(), incoming.id());
            revised++;
        } else if (clashes(List.of(incoming), name)) {
            // Only a verdict gets here. The rival becomes an analysis, and ours no longer settles anything.
            int before = analyses;
            take(
                    Json.opinion(name, version.content(), version.written()).annotator() + " (adjudicating)",
                    List.of(incoming));
            if (analyses > before) {
                write(
                        into.annotator(),
                        History.Part.VERDICT,
                        incoming.id(),
                        Json.unsettled(own.orElseThrow().content()));
            }
        } else {
            known++;
        }
    }

    private boolean clashes(List<Incoming> work, String name) {
        return work.stream()
                .anyMatch(incoming -> !had(incoming, name)
                        && ownOf(incoming, name)
                                .filter(own -> !outlives(incoming, own)
                                        && !own.analysis()
                                                .equals(incoming.version().analysis()))
                                .isPresent());
    }

    private boolean had(Incoming incoming, String name) {
        return ourPast.contains(
                new Held(incoming.id(), name, incoming.version().content().hashCode()));
    }

    private boolean outlives(Incoming incoming, Version own) {
        return theirPast.contains(new Held(
                incoming.theirId(), incoming.version().name(), own.content().hashCode()));
    }

    private Optional<Version> ownOf(Incoming incoming, String name) {
        return versionsOf(ours, incoming.id()).stream()
                .filter(own -> own.name().equals(name))
                .findFirst();
    }

    /** Its author's earlier versions go into the history first, so that an older file cannot bring them back. */
    private void store(String name, Version version, long theirId, long sentence) {
        for (String earlier : superseded.getOrDefault(new Author(theirId, version.name()), List.of())) {
            if (ourPast.add(new Held(sentence, name, earlier.hashCode()))) {
                write(name, History.Part.ANNOTATION, sentence, earlier);
            }
        }
        if (name.equals(Standing.VERDICT)) {
            write(into.annotator(), History.Part.VERDICT, sentence, version.content());
        } else {
            write(name, History.Part.ANNOTATION, sentence, version.content());
        }
    }

    private void write(String annotator, History.Part part, long sentence, String value) {
        new History(ours, annotator).write(actionOf(annotator), part, sentence, value);
    }

    /** Begun only when there is something to write, so that merging again leaves no trace. */
    private long actionOf(String annotator) {
        return actions.computeIfAbsent(annotator, name -> new History(ours, name).beginLasting("merge"));
    }

    private boolean isRemoved(long document) {
        return ours.number("""
                SELECT EXISTS (SELECT 1 FROM sentence WHERE live AND position >= ?1 << 32 AND position < (?1 + 1) << 32)
                """, document) == 0;
    }

    private static List<Version> versionsOf(Database database, long sentence) {
        return database.list("""
                SELECT annotator.name, content, action.time FROM annotation
                JOIN annotator ON annotator.id = annotation.annotator JOIN action ON action.id = annotation.action
                WHERE sentence = ? AND content ->> 'outcome' IS NOT NULL
                """, row -> new Version(row.getString(1), row.getString(2), row.getString(3)), sentence);
    }

    private static Set<Held> pastOf(Database database) {
        Set<Held> past = new HashSet<>();
        database.forEach(
                """
                SELECT subject, iif(part = 'annotation', annotator.name, ''), new FROM change
                JOIN action ON action.id = change.action JOIN annotator ON annotator.id = action.annotator
                WHERE part = 'note' AND new IS NOT NULL OR new ->> 'outcome' IS NOT NULL
                """,
                row -> new Held(
                        row.getLong(1), row.getString(2), row.getString(3).hashCode()),
                past::add);
        return past;
    }

    private static List<Item> itemsOf(Database database, long document) {
        return database.list(
                Sentences.ITEMS + "live AND position >= ?1 << 32 AND position < (?1 + 1) << 32 ORDER BY position",
                Sentences::item,
                document);
    }

    private static String textOf(Database database, long document) {
        return database.first("SELECT text FROM document WHERE id = ?", row -> row.getString(1), document)
                .orElseThrow();
    }

    /** A pack's folder lies elsewhere on each machine, so only its name is compared. */
    private static String packOf(Project project) {
        return project.pack().replaceFirst(".*[/\\\\]", "");
    }

    private static List<Integer> spansOf(Sentence sentence) {
        return sentence.tokens().stream()
                .flatMap(token -> Stream.of(token.start(), token.end()))
                .toList();
    }

    private static int startOf(Sentence sentence) {
        return sentence.tokens().get(0).start();
    }

    private static int endOf(Sentence sentence) {
        return sentence.tokens().get(sentence.size() - 1).end();
    }
}
