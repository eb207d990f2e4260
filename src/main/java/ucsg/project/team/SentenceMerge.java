package ucsg.project.team;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import ucsg.project.store.MergeReader;
import ucsg.project.store.MergeWriter;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.TextWithoutSpaces;
import ucsg.syntax.Sentence;

/**
 * Pairs another project's documents and sentences with this one's, adds those that are missing, and brings in their notes
 * and spellings. It looks up only what the other project has, and holds few sentences at once.
 */
final class SentenceMerge {
    private final MergeReader ours;
    private final MergeReader theirs;
    private final MergeWriter writer;
    private final IncomingLabels labels;
    private final MergeReport report;
    private final DocumentMatcher matcher;
    private final DocumentMerge details;
    private final NoteMerge notes;
    private final Map<Long, List<ProjectSentence>> theirRetired;
    private final SpellingMerge spellings;
    private final Map<Long, AnalysisMerge.Pairing> pairings = new LinkedHashMap<>();

    /** One of our documents, and the two projects' versions of its text. */
    private record DocumentPair(long id, String name, TextWithoutSpaces here, TextWithoutSpaces there) {
        Sentence moved(Sentence theirs) {
            return here.moved(theirs, there);
        }

        boolean isDividedAlike(ProjectSentence ours, Sentence moved) {
            List<Integer> spans = spansOf(moved);
            return spansOf(ours.sentence()).equals(spans)
                    || spansOf(here.moved(ours.sentence(), here)).equals(spans);
        }
    }

    SentenceMerge(MergeReader ours, MergeReader theirs, MergeWriter writer, IncomingLabels labels, MergeReport report) {
        this.ours = ours;
        this.theirs = theirs;
        this.writer = writer;
        this.labels = labels;
        this.report = report;
        DocumentPast past = new DocumentPast(ours);
        matcher = new DocumentMatcher(ours, past);
        details = new DocumentMerge(ours, past, theirs, report);
        notes = new NoteMerge(ours, writer, report);
        theirRetired = theirs.retiredSentences();
        spellings = new SpellingMerge(ours, theirs, writer, report);
    }

    /** Merges every document, and returns the pairs of sentences that may have analyses to merge. */
    Collection<AnalysisMerge.Pairing> run(Runnable afterEachSentence) {
        Map<Long, DocumentEntry> paired = new HashMap<>();
        for (DocumentEntry document : theirs.texts().list()) {
            Optional<DocumentPair> pair = pairOf(document);
            pair.ifPresent(own -> paired.put(own.id(), document));
            theirs.texts().forEachIn(document.id(), sentence -> {
                pair.ifPresentOrElse(own -> merge(sentence, own), () -> report.removed++);
                pair.ifPresent(own -> notes.merge(sentence, own.id(), own::moved));
                afterEachSentence.run();
            });
            pair.ifPresent(own ->
                    theirRetired.getOrDefault(document.id(), List.of()).forEach(retired -> pairRetired(retired, own)));
        }
        details.run(paired, writer);
        return pairings.values();
    }

    /** Our copy of a document, which is added if there is none. Empty if this project has removed it. */
    private Optional<DocumentPair> pairOf(DocumentEntry document) {
        String text = theirs.texts().textOf(document.id());
        Optional<DocumentEntry> own = matcher.take(document, text);
        if (own.filter(found -> !ours.texts().isInCorpus(found.id())).isPresent()) {
            return Optional.empty();
        }
        TextWithoutSpaces there = new TextWithoutSpaces(text);
        return Optional.of(new DocumentPair(
                own.map(DocumentEntry::id).orElseGet(() -> writer.addDocument(document.importedName(), text)),
                document.name(),
                own.filter(found -> !found.digest().equals(document.digest()))
                        .map(found -> new TextWithoutSpaces(ours.texts().textOf(found.id())))
                        .orElse(there),
                there));
    }

    private void merge(ProjectSentence their, DocumentPair pair) {
        Sentence moved = pair.moved(their.content().original());
        List<ProjectSentence> covering = covering(moved, pair);
        if (covering.isEmpty()) {
            report.sentences++;
            long added = writer.addSentence(
                    pair.id(), labels.translation().of(moved), their.content().metadata());
            if (!their.content().originals().isEmpty()) {
                writer.respell(added, their.content().corrections());
            }
            pairings.put(added, new AnalysisMerge.Pairing(added, OptionalLong.of(their.id()), List.of()));
        } else if (pair.isDividedAlike(covering.get(0), moved)) {
            ProjectSentence own = covering.get(0);
            spellings.merge(own, their);
            pairings.put(own.id(), new AnalysisMerge.Pairing(own.id(), OptionalLong.of(their.id()), List.of()));
        } else {
            report.mismatches.add(new MergeReport.Mismatch(
                    pair.name(),
                    wordsOf(their),
                    covering.stream().map(SentenceMerge::wordsOf).toList(),
                    theirs.hasAcceptance(their.id())));
        }
    }

    /** An acceptance may have been taken back in a sentence that was then divided anew. */
    private void pairRetired(ProjectSentence retired, DocumentPair pair) {
        Sentence moved = pair.moved(retired.sentence());
        for (ProjectSentence own : covering(moved, pair)) {
            if (pair.isDividedAlike(own, moved)) {
                pairings.put(
                        own.id(),
                        pairings.getOrDefault(
                                        own.id(), new AnalysisMerge.Pairing(own.id(), OptionalLong.empty(), List.of()))
                                .withRetired(retired.id()));
            }
        }
    }

    private List<ProjectSentence> covering(Sentence moved, DocumentPair pair) {
        return ours.texts()
                .sentencesOver(
                        pair.id(),
                        moved.tokens().get(0).start(),
                        moved.tokens().get(moved.size() - 1).end());
    }

    private static String wordsOf(ProjectSentence sentence) {
        return String.join(" ", sentence.sentence().words());
    }

    private static List<Integer> spansOf(Sentence sentence) {
        return sentence.tokens().stream()
                .flatMap(token -> Stream.of(token.start(), token.end()))
                .toList();
    }
}
