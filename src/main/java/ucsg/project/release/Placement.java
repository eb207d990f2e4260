package ucsg.project.release;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.project.Project;
import ucsg.project.release.DocumentList.Row;
import ucsg.project.values.DocumentEntry;

/** Finds each document's part in a release: the one that it had before, or else the one that the split gives it. */
final class Placement {
    private final List<DocumentEntry> texts;
    private final Map<Long, Fingerprint> fingerprints;
    private final List<Row> earlier;
    private final Map<String, Row> byDigest = new HashMap<>();
    private final Map<String, List<Row>> goneByName = new HashMap<>();

    Placement(Project project, List<Row> earlier) {
        this.earlier = earlier;
        texts = project.documents().list();
        fingerprints = Fingerprint.allIn(project);
        earlier.forEach(row -> byDigest.putIfAbsent(row.digests().get(0), row));
        earlier.forEach(row -> row.digests().forEach(digest -> byDigest.putIfAbsent(digest, row)));
        // An older list lacks normalised digests, but the project still has the texts, even of removed documents.
        fingerprints
                .values()
                .forEach(fingerprint ->
                        rowOf(fingerprint).ifPresent(row -> byDigest.putIfAbsent(fingerprint.normalised(), row)));
        Set<Row> present = texts.stream()
                .flatMap(text -> rowOf(fingerprintOf(text)).stream())
                .collect(Collectors.toSet());
        earlier.stream().filter(row -> !present.contains(row)).forEach(row -> noteGone(row.name(), row));
        // A renamed document is listed under its new name, while its corrected text comes from a file with the old one.
        for (DocumentEntry text : project.documents().all()) {
            rowOf(fingerprintOf(text))
                    .filter(row -> !present.contains(row))
                    .ifPresent(row -> noteGone(DocumentList.nameOf(text.importedName()), row));
        }
    }

    /**
     * The part of each document that has checked sentences, by its id. Copies of one text go together.
     *
     * @param checked the number of checked sentences of each such document
     */
    Map<Long, Integer> partsOf(Map<Long, Integer> checked, Split split) {
        Map<String, String> leastCopy = new HashMap<>();
        List<DocumentEntry> released =
                texts.stream().filter(text -> checked.containsKey(text.id())).toList();
        released.forEach(text -> leastCopy.merge(
                fingerprintOf(text).normalised(),
                text.digest(),
                (one, other) -> one.compareTo(other) < 0 ? one : other));
        Map<Long, String> keys = new HashMap<>();
        Map<String, Integer> sizes = new HashMap<>();
        Map<String, Integer> kept = new HashMap<>();
        Map<String, String> values = new HashMap<>();
        for (DocumentEntry text : released) {
            Optional<Row> row = rowOf(fingerprintOf(text)).or(() -> replacedBy(text));
            String key = row.filter(
                            found -> byDigest.containsKey(fingerprintOf(text).normalised()))
                    .map(found -> text.digest())
                    .orElse(leastCopy.getOrDefault(fingerprintOf(text).normalised(), text.digest()));
            row.ifPresent(found -> kept.put(key, found.part()));
            keys.put(text.id(), key);
            values.merge(key, text.value(split.balance()), BinaryOperator.maxBy(Comparator.naturalOrder()));
            sizes.merge(key, checked.getOrDefault(text.id(), 0), Integer::sum);
        }
        Map<String, Integer> assigned = split.assign(sizes, kept, values);
        Map<Long, Integer> parts = new HashMap<>();
        keys.forEach((id, key) -> parts.put(id, assigned.getOrDefault(key, 0)));
        return parts;
    }

    /** The documents of this release, and then those that were placed before and have no sentence in it. */
    List<Row> rowsOf(Map<Long, Integer> parts, Map<Long, Integer> checked) {
        List<Row> rows = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (DocumentEntry text : texts) {
            Integer part = parts.get(text.id());
            if (part != null) {
                listed.add(text.digest());
                rows.add(new Row(
                        part,
                        checked.getOrDefault(text.id(), 0),
                        DocumentList.nameOf(text.name()),
                        List.of(text.digest(), fingerprintOf(text).normalised())));
            }
        }
        earlier.stream().filter(row -> listed.add(row.digests().get(0))).forEach(rows::add);
        return rows;
    }

    private Optional<Row> rowOf(Fingerprint fingerprint) {
        return Stream.concat(
                        Stream.of(fingerprint.exact(), fingerprint.normalised()), fingerprint.otherLineEnds().stream())
                .map(byDigest::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** A new text under the name of one that has left the project is taken for its corrected version. */
    private Optional<Row> replacedBy(DocumentEntry text) {
        List<Row> gone = goneByName.getOrDefault(
                DocumentList.nameOf(text.name()),
                goneByName.getOrDefault(DocumentList.nameOf(text.importedName()), List.of()));
        return gone.stream().map(Row::part).distinct().count() == 1 ? Optional.of(gone.get(0)) : Optional.empty();
    }

    private void noteGone(String name, Row row) {
        goneByName.computeIfAbsent(name, unused -> new ArrayList<>()).add(row);
    }

    private Fingerprint fingerprintOf(DocumentEntry text) {
        return Objects.requireNonNull(fingerprints.get(text.id()));
    }
}
