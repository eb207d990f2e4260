package ucsg.project;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a project should hold, worked out in memory in the plainest way. Undo is a stack of whole states. */
final class PlainProject {
    static final int TOKENS_IN_A_DOCUMENT = 9;
    static final int TOKENS_IN_A_SENTENCE = 3;

    /** A sentence: some tokens of a numbered document. */
    record Span(int document, int start, int end) {
        @Override
        public String toString() {
            return document + " " + start + " " + end;
        }
    }

    /** One acceptance, of one of a few numbered analyses. */
    record Accepted(int serial, String person, int analysis) {}

    /** A verdict; while it is being edited, its analysis is -1. */
    record Verdict(int analysis, Set<Integer> settled) {}

    /** A sentence's acceptances, each with how often it has come or gone. It stands if that is odd. */
    record Cell(Map<Accepted, Integer> flips, Optional<Verdict> verdict) {
        static final Cell EMPTY = new Cell(Map.of(), Optional.empty());

        List<Accepted> standing() {
            return flips.keySet().stream()
                    .filter(one -> flips.get(one) % 2 == 1)
                    .toList();
        }

        Set<Integer> analyses() {
            return standing().stream().map(Accepted::analysis).collect(Collectors.toSet());
        }

        int gold() {
            Set<Integer> rivals = new HashSet<>(analyses());
            if (verdict.isEmpty()) {
                return rivals.size() == 1 ? rivals.iterator().next() : -1;
            }
            rivals.remove(verdict.get().analysis());
            return verdict.get().settled().containsAll(rivals) ? verdict.get().analysis() : -1;
        }

        Cell with(Accepted acceptance, int count) {
            Map<Accepted, Integer> next = new HashMap<>(flips);
            next.put(acceptance, count);
            return new Cell(next, verdict);
        }
    }

    final String annotator;
    PlainDocuments documents = new PlainDocuments();
    PlainNotes notes = new PlainNotes();
    private Map<Span, Cell> cells = new HashMap<>();
    private final Deque<Map<Span, Cell>> past = new ArrayDeque<>();
    private final Deque<Map<Span, Cell>> future = new ArrayDeque<>();

    PlainProject(String annotator) {
        this.annotator = annotator;
    }

    PlainProject copy() {
        PlainProject copy = new PlainProject(annotator);
        copy.cells = new HashMap<>(cells);
        copy.documents = documents.copy();
        copy.notes = notes.copy();
        past.forEach(state -> copy.past.addLast(new HashMap<>(state)));
        future.forEach(state -> copy.future.addLast(new HashMap<>(state)));
        return copy;
    }

    PlainProject shareFor(String person) {
        PlainProject share = new PlainProject(person);
        cells.keySet().forEach(span -> share.cells.put(span, Cell.EMPTY));
        share.documents = documents.share();
        share.notes = notes.shareFor(person);
        return share;
    }

    List<Span> spans() {
        return cells.keySet().stream()
                .sorted(Comparator.comparing(Span::document).thenComparing(Span::start))
                .toList();
    }

    long goldCount() {
        return cells.values().stream().filter(cell -> cell.gold() >= 0).count();
    }

    /** Each sentence's gold analysis, and whose analyses it has. */
    Map<Span, String> contents() {
        Map<Span, String> contents = new HashMap<>();
        cells.forEach((span, cell) -> contents.put(
                span,
                cell.gold() + " "
                        + cell.standing().stream()
                                .map(one -> one.person() + one.analysis())
                                .sorted()
                                .toList()));
        return contents;
    }

    /** Undo passes over an import. */
    void importDocument(int document) {
        documents.importDocument(document);
        for (int start = 0; start < TOKENS_IN_A_DOCUMENT; start += TOKENS_IN_A_SENTENCE) {
            Span span = new Span(document, start, start + TOKENS_IN_A_SENTENCE);
            cells.put(span, Cell.EMPTY);
            Stream.concat(past.stream(), future.stream()).forEach(state -> state.put(span, Cell.EMPTY));
        }
    }

    /** Accepts an analysis; for -1, reopens the sentence. */
    void accept(Span span, int serial, int analysis) {
        begin();
        Cell cell = cells.get(span);
        if (cell.verdict().isPresent()
                || cell.standing().stream().anyMatch(one -> !one.person().equals(annotator))) {
            cell = new Cell(cell.flips(), Optional.of(new Verdict(analysis, cell.analyses())));
        } else {
            for (Accepted old : cell.standing()) {
                cell = cell.with(old, cell.flips().get(old) + 1);
            }
            cell = analysis < 0 ? cell : cell.with(new Accepted(serial, annotator, analysis), 1);
        }
        cells.put(span, cell);
    }

    /** The analyses of each dispute that has no verdict. */
    Map<Span, Set<Integer>> disputes() {
        Map<Span, Set<Integer>> disputes = new LinkedHashMap<>();
        for (Span span : spans()) {
            Cell cell = cells.get(span);
            if (cell.analyses().size() > 1 && cell.verdict().isEmpty()) {
                disputes.put(span, cell.analyses());
            }
        }
        return disputes;
    }

    /** Gives some disputes a verdict, in one action. */
    void settle(List<Span> disputes, int analysis) {
        begin();
        disputes.forEach(span -> cells.put(
                span,
                new Cell(
                        cells.get(span).flips(),
                        Optional.of(new Verdict(analysis, cells.get(span).analyses())))));
    }

    void divide(List<Span> old, List<Span> fresh) {
        begin();
        old.forEach(cells::remove);
        fresh.forEach(span -> cells.put(span, Cell.EMPTY));
    }

    void undo() {
        turn(past, future);
        documents.undo();
        notes.undo();
    }

    void redo() {
        turn(future, past);
        documents.redo();
        notes.redo();
    }

    boolean hasWorkOn(Span span) {
        return !cells.getOrDefault(span, Cell.EMPTY).flips().isEmpty();
    }

    /** This model knows nothing of disputes over a division. */
    boolean canMerge(PlainProject share) {
        return share.spans().stream()
                .filter(share::hasWorkOn)
                .allMatch(span -> cells.containsKey(span)
                        || cells.keySet().stream().noneMatch(own -> own.document() == span.document()));
    }

    void merge(PlainProject share) {
        Map<Span, Cell> next = new HashMap<>(cells);
        share.cells.forEach((span, theirs) -> {
            if (cells.keySet().stream().noneMatch(own -> own.document() == span.document())) {
                next.put(span, Cell.EMPTY);
            }
            next.computeIfPresent(span, (same, ours) -> merged(ours, theirs));
        });
        Optional<Runnable> described = documents.merging(share.documents);
        Optional<Runnable> noted = notes.merging(share.notes);
        if (!next.equals(cells) || described.isPresent() || noted.isPresent()) {
            begin();
            described.ifPresent(Runnable::run);
            noted.ifPresent(Runnable::run);
            cells = next;
        }
    }

    private static Cell merged(Cell ours, Cell theirs) {
        Cell cell = ours;
        List<Accepted> arrivals = new ArrayList<>();
        for (Accepted one : theirs.flips().keySet()) {
            int there = theirs.flips().get(one);
            int here = ours.flips().getOrDefault(one, 0);
            if (there > here && there % 2 == 1 && here % 2 == 0) {
                arrivals.add(one);
                cell = there == 1 ? cell : cell.with(one, there - 1);
            } else if (there > here) {
                cell = cell.with(one, there);
            }
        }
        for (Accepted one : arrivals) {
            if (cell.standing().stream()
                    .noneMatch(own -> own.person().equals(one.person()) && own.analysis() == one.analysis())) {
                cell = cell.with(one, theirs.flips().get(one));
            }
        }
        return cell;
    }

    void begin() {
        documents.begin();
        notes.begin();
        past.push(new HashMap<>(cells));
        future.clear();
    }

    /** An annotator's own acceptances that come or go with an undo have flipped once more. */
    private void turn(Deque<Map<Span, Cell>> from, Deque<Map<Span, Cell>> to) {
        if (!from.isEmpty()) {
            Map<Span, Cell> left = cells;
            to.push(left);
            cells = from.pop();
            left.forEach((span, old) -> cells.computeIfPresent(span, (same, restored) -> {
                Cell cell = restored;
                for (Accepted one : old.flips().keySet()) {
                    if (one.person().equals(annotator)) {
                        boolean flipped = old.standing().contains(one)
                                != restored.standing().contains(one);
                        cell = cell.with(one, old.flips().get(one) + (flipped ? 1 : 0));
                    }
                }
                return cell;
            }));
        }
    }
}
