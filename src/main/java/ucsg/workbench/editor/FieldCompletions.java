package ucsg.workbench.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.project.search.CheckedValues;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Session;

/** Completes what is typed in a cell, from the values that are checked in the project. Those of the cell's own word come first. */
public final class FieldCompletions {
    /** What taking a completion does. */
    public enum Kind {
        VALUE,
        /** It ends with one more pair, and others may follow. */
        PAIR,
        /** It ends with a pair's name, and the value is still to come. */
        NAME,
        /** It adds a label to the list. */
        NEW_LABEL
    }

    /**
     * A row of the list.
     *
     * @param text the cell's whole text, once the row is taken
     * @param preferred whether Enter takes it unless another is chosen, since the text as it stands is no value
     */
    public record Offer(String label, String detail, String text, Kind kind, boolean preferred) {}

    private static final int MOST = 8;
    private static final String OF_THIS_WORD = "this word";

    private final Session session;
    private final Job reading;
    private Map<String, CheckedValues> byStep = Map.of();
    private boolean isCurrent;

    /** The sentences that have changed since the reading began. */
    private final Map<Long, ProjectSentence> changed = new HashMap<>();

    public FieldCompletions(Session session) {
        this.session = session;
        reading = session.scheduler().job();
        session.onCorpusChange(() -> isCurrent = false);
        session.onChange(sentence -> {
            changed.put(sentence.id(), sentence);
            byStep.values().forEach(values -> values.update(sentence));
        });
    }

    /** Reads the checked values in the background, unless they are known. */
    public void prepare() {
        if (isCurrent) {
            return;
        }
        isCurrent = true;
        changed.clear();
        session.unsaved().forEach(sentence -> changed.put(sentence.id(), sentence));
        Map<String, CheckedValues> read = Fields.layersIn(
                        session.pack().scheme().definition())
                .stream()
                .collect(Collectors.toMap(Layer::step, CheckedValues::new));
        reading.start(
                "Reading the checked values",
                progress -> {
                    session.project().sentences().forEachWithCheckedLayer(sentence -> {
                        progress.pass("Reading the checked values", 0);
                        read.values().forEach(values -> values.update(sentence));
                    });
                    return read;
                },
                done -> {
                    done.values().forEach(values -> changed.values().forEach(values::update));
                    byStep = done;
                });
    }

    /** The values that are checked for a cell's word, the commonest first. */
    public List<String> checkedFor(FieldEditor.Cell cell) {
        return ranked(ofWord(cell), "");
    }

    public List<Offer> offersFor(FieldEditor.Cell cell, String text) {
        String typed = text.stripLeading();
        // A value that is opened in place can be replaced by any other.
        String start = typed.equals(cell.value()) ? "" : typed;
        Stream<Offer> own = ranked(ofWord(cell), start).stream().map(value -> whole(value, OF_THIS_WORD));
        Stream<Offer> likely = cell.field().choicesAt(cell.token()).stream()
                .filter(choice -> !choice.value().isEmpty() && startsWith(choice.value(), start))
                .map(choice -> whole(choice.value(), choice.support()));
        Map<String, Offer> offers = new LinkedHashMap<>();
        Stream.of(own, likely)
                .flatMap(Function.identity())
                .limit(MOST / 2)
                .forEach(offer -> offers.putIfAbsent(offer.text(), offer));
        (switch (cell.field().kind().values()) {
                    case TEXT -> texts(cell, start);
                    case PAIRS -> pairs(cell, typed);
                    case LIST -> labels(cell, start);
                })
                .forEach(offer ->
                        offers.merge(offer.text(), offer, (first, later) -> later.preferred() ? later : first));
        List<Offer> found = new ArrayList<>(offers.values().stream()
                .filter(offer -> offer.kind() == Kind.PAIR || !offer.text().equals(typed))
                .limit(MOST)
                .toList());
        cell.field()
                .layer()
                .labels()
                .filter(kind -> !start.isBlank()
                        && session.pack()
                                .scheme()
                                .definition()
                                .named(kind, start.strip())
                                .isEmpty())
                .ifPresent(kind -> found.add(new Offer(typed, "add this new value", typed, Kind.NEW_LABEL, true)));
        return found;
    }

    static boolean startsWith(String text, String start) {
        return text.regionMatches(true, 0, start, 0, start.length());
    }

    /** A lemma is mostly near to its word, so that is offered too. */
    private Stream<Offer> texts(FieldEditor.Cell cell, String start) {
        Stream<Offer> word = Stream.of(cell.field().wordsAt(cell.token()))
                .filter(form -> cell.field().step().equals(Fields.LEMMA) && startsWith(form, start))
                .map(form -> whole(form, "as written"));
        return start.isEmpty()
                ? word
                : Stream.concat(word, ranked(all(cell), start).stream().map(value -> whole(value, "")));
    }

    private Stream<Offer> labels(FieldEditor.Cell cell, String start) {
        LabelKind kind = cell.field().layer().labels().orElseThrow();
        SchemeDefinition scheme = session.pack().scheme().definition();
        boolean unfinished =
                !start.isEmpty() && scheme.named(kind, start.strip()).isEmpty();
        return scheme.inUse(kind).stream()
                .filter(label -> startsWith(label.name(), start))
                .map(label -> new Offer(label.name(), label.description(), label.name(), Kind.VALUE, unfinished));
    }

    /** Completes the last pair: its name, and then its value. A value's first letters find the whole pair too. */
    private Stream<Offer> pairs(FieldEditor.Cell cell, String typed) {
        String before = typed.substring(0, typed.lastIndexOf(Pairs.SEPARATOR) + 1);
        String last = typed.substring(before.length()).strip();
        List<String> known = Stream.of(ofWord(cell), all(cell))
                .flatMap(counts -> ranked(pairsIn(counts), "").stream())
                .distinct()
                .toList();
        if (last.contains("=")) {
            return known.stream()
                    .filter(pair -> startsWith(pair, last) && !pair.equals(last))
                    .map(pair -> new Offer(
                            pair, "", before + pair, Kind.PAIR, last.endsWith("=") || pair.equalsIgnoreCase(last)));
        }
        return Stream.concat(
                known.stream()
                        .map(Pairs::nameOf)
                        .filter(name -> startsWith(name, last))
                        .distinct()
                        .map(name -> new Offer(name + "=", "", before + name + "=", Kind.NAME, !last.isEmpty())),
                known.stream()
                        .filter(pair -> !last.isEmpty() && startsWith(Pairs.valueOf(pair), last))
                        .map(pair -> new Offer(pair, "", before + pair, Kind.PAIR, true)));
    }

    private static Map<String, Integer> pairsIn(Map<String, Integer> values) {
        Map<String, Integer> pairs = new HashMap<>();
        values.forEach((value, count) -> Pairs.split(value).forEach(pair -> pairs.merge(pair, count, Integer::sum)));
        return pairs;
    }

    private Map<String, Integer> ofWord(FieldEditor.Cell cell) {
        return Optional.ofNullable(byStep.get(cell.field().step()))
                .map(values -> values.of(cell.field().wordsAt(cell.token())))
                .orElse(Map.of());
    }

    private Map<String, Integer> all(FieldEditor.Cell cell) {
        return Optional.ofNullable(byStep.get(cell.field().step()))
                .map(CheckedValues::all)
                .orElse(Map.of());
    }

    /** The values that start with some text, the commonest first. */
    private static List<String> ranked(Map<String, Integer> counts, String start) {
        return counts.entrySet().stream()
                .filter(value -> startsWith(value.getKey(), start))
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Offer whole(String value, String detail) {
        return new Offer(value, detail, value, Kind.VALUE, false);
    }
}
