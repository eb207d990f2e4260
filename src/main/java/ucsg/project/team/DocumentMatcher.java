package ucsg.project.team;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.compiled.Lazy;
import ucsg.project.store.Documents;
import ucsg.project.store.MergeReader;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.TextWithoutSpaces;

/**
 * Finds this project's copy of another project's document. Each is matched at most once, since a text may have been
 * imported twice.
 */
final class DocumentMatcher {
    private final Documents texts;
    private final DocumentPast past;
    private final Map<String, List<DocumentEntry>> byDigest;
    private final Set<DocumentEntry> taken = new HashSet<>();

    /** Made only when it is needed, since it takes reading every text. */
    private final Supplier<Map<String, List<DocumentEntry>>> byDigestWithoutSpaces;

    DocumentMatcher(MergeReader ours, DocumentPast past) {
        this.past = past;
        texts = ours.texts();
        List<DocumentEntry> documents = ours.documents();
        byDigest = documents.stream().collect(Collectors.groupingBy(DocumentEntry::digest));
        byDigestWithoutSpaces = new Lazy<>(() -> documents.stream()
                .collect(Collectors.groupingBy(
                        own -> TextWithoutSpaces.digestOf(ours.texts().textOf(own.id())))));
    }

    /** The document with the same text, white space aside. One in the corpus comes first, and then one that has had the same name. */
    Optional<DocumentEntry> take(DocumentEntry theirs, String text) {
        Optional<DocumentEntry> match = unmatched(byDigest, theirs.digest())
                .filter(own -> hasHadNameOf(own, theirs) && texts.isInCorpus(own.id()))
                .findFirst()
                .or(() -> unmatched(byDigestWithoutSpaces.get(), TextWithoutSpaces.digestOf(text))
                        .min(Comparator.comparing((DocumentEntry own) -> !texts.isInCorpus(own.id()))
                                .thenComparing(own -> !hasHadNameOf(own, theirs))));
        match.ifPresent(taken::add);
        return match;
    }

    private Stream<DocumentEntry> unmatched(Map<String, List<DocumentEntry>> index, String digest) {
        return index.getOrDefault(digest, List.of()).stream().filter(own -> !taken.contains(own));
    }

    /** A share's document is imported under the name that it had here at the time. */
    private boolean hasHadNameOf(DocumentEntry own, DocumentEntry theirs) {
        return past.of(own, DocumentEntry::name).contains(theirs.importedName());
    }
}
