package ucsg.project.team;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ucsg.compiled.Lazy;
import ucsg.project.store.MergeReader;
import ucsg.project.store.MergeWriter;
import ucsg.project.values.DividedSentence;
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
    private final DivisionMerge divisions;
    /** The latest of their sentences that are divided differently, each of which shares one of ours with the next. */
    private final List<DivisionMerge.Incoming> run = new ArrayList<>();

    private final DocumentMerge details;
    private final NoteMerge notes;
    private final Map<Long, List<ProjectSentence>> theirRetired;
    private final Supplier<Set<Long>> dividedThere;
    private final SpellingMerge spellings;
    private final Map<Long, AnalysisMerge.Pairing> pairings = new LinkedHashMap<>();

    /** One of our documents, and the two projects' versions of its text. */
    private record DocumentPair(long id, TextWithoutSpaces here, TextWithoutSpaces there) {
        Sentence moved(Sentence theirs) {
            return here.moved(theirs, there);
        }

        boolean isDividedAlike(ProjectSentence ours, Sentence moved) {
            List<Integer> spans = spansOf(moved);
            return spansOf(ours.sentence()).equals(spans)
                    || spansOf(here.moved(ours.sentence(), here)).equals(spans);
        }
    }

    SentenceMerge(
            MergeReader ours,
            MergeReader theirs,
            MergeWriter writer,
            IncomingLabels labels,
            DivisionMerge divisions,
            MergeReport report) {
        this.divisions = divisions;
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
        dividedThere = new Lazy<>(theirs::dividedHere);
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
            pair.ifPresent(own -> {
                endRun(own);
                for (DividedSentence other : theirs.divisions()
                        .othersOver(document.id() << Integer.SIZE, (document.id() + 1) << Integer.SIZE)) {
                    mergeUnused(other, own);
                }
                endRun(own);
                theirRetired.getOrDefault(document.id(), List.of()).forEach(retired -> pairRetired(retired, own));
            });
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
            pair(added, their);
        } else if (pair.isDividedAlike(covering.get(0), moved)) {
            ProjectSentence own = covering.get(0);
            spellings.merge(own, their);
            pair(own.id(), their);
        } else {
            addToRun(
                    new DivisionMerge.Incoming(
                            their,
                            covering,
                            Optional.empty(),
                            DividedSentence.Standing.RIVAL,
                            leftThere(covering, their.documentId(), pair)),
                    pair);
        }
    }

    /** Those of our sentences that their document has had and left. One that is still a rival has not been left. */
    private List<UnopposedDivisions.Left> leftThere(
            List<ProjectSentence> covering, long theirDocument, DocumentPair pair) {
        List<UnopposedDivisions.Left> found = new ArrayList<>();
        for (ProjectSentence own : covering) {
            Set<String> steps = ours.divisions().withId(own.id()).analyses().keySet();
            Sentence there = pair.there().moved(own.content().original(), pair.here());
            theirs.divisions().unusedAt(ProjectSentence.position(theirDocument, there)).stream()
                    .filter(left ->
                            pair.isDividedAlike(own, pair.moved(left.content().original())))
                    .filter(left -> theirs.divisions().withId(left.id()).standing() != DividedSentence.Standing.RIVAL)
                    .forEach(left -> found.add(new UnopposedDivisions.Left(
                            own.id(),
                            theirs.keysOfAllWorkOn(left.id(), steps),
                            !dividedThere.get().contains(left.id()))));
        }
        return found;
    }

    /** Their project may keep other divisions too, from merges of its own. */
    private void mergeUnused(DividedSentence their, DocumentPair pair) {
        Sentence moved = pair.moved(their.sentence().content().original());
        List<ProjectSentence> covering = covering(moved, pair);
        if (!covering.isEmpty() && pair.isDividedAlike(covering.get(0), moved)) {
            pair(covering.get(0).id(), their.sentence());
        } else if (!covering.isEmpty()) {
            addToRun(
                    new DivisionMerge.Incoming(
                            their.sentence(), covering, Optional.empty(), their.standing(), List.of()),
                    pair);
        }
    }

    private void addToRun(DivisionMerge.Incoming incoming, DocumentPair pair) {
        if (run.stream()
                .flatMap(earlier -> earlier.covering().stream())
                .noneMatch(own -> own.id() == incoming.covering().get(0).id())) {
            endRun(pair);
        }
        run.add(incoming);
    }

    /** Pairs the run's sentences with our unused ones. Those are added if anybody has checked or respelt any part of the run. */
    private void endRun(DocumentPair pair) {
        boolean hasWork = divisions.keepsOthers()
                && run.stream()
                        .map(DivisionMerge.Incoming::their)
                        .anyMatch(their -> theirs.hasAcceptance(their.id())
                                || !their.content().originals().isEmpty());
        List<DivisionMerge.Incoming> paired = new ArrayList<>();
        for (DivisionMerge.Incoming incoming : run) {
            ProjectSentence their = incoming.their();
            Sentence moved = pair.moved(their.content().original());
            Optional<ProjectSentence> own = unusedLike(moved, pair)
                    .filter(any -> divisions.keepsOthers())
                    .or(() -> hasWork
                            ? Optional.of(writer.divisions()
                                    .addUnused(
                                            pair.id(),
                                            labels.translation().of(moved),
                                            their.content().metadata()))
                            : Optional.empty());
            paired.add(new DivisionMerge.Incoming(
                    their,
                    incoming.covering(),
                    own.map(found -> ours.divisions().withId(found.id())),
                    incoming.standing(),
                    incoming.left()));
            own.ifPresent(found -> {
                spellings.merge(found, their);
                pair(found.id(), their);
            });
        }
        divisions.add(paired);
        run.clear();
    }

    private Optional<ProjectSentence> unusedLike(Sentence moved, DocumentPair pair) {
        return ours.divisions().unusedAt(ProjectSentence.position(pair.id(), moved)).stream()
                .filter(own -> pair.isDividedAlike(own, moved))
                .findFirst();
    }

    private void pair(long own, ProjectSentence their) {
        pairings.put(own, pairingOf(own).with(their.id()));
    }

    private AnalysisMerge.Pairing pairingOf(long own) {
        return pairings.getOrDefault(own, new AnalysisMerge.Pairing(own, List.of(), List.of()));
    }

    /** An acceptance may have been taken back in a sentence that was then divided anew. */
    private void pairRetired(ProjectSentence retired, DocumentPair pair) {
        Sentence moved = pair.moved(retired.sentence());
        Stream.concat(
                        covering(moved, pair).stream().filter(own -> pair.isDividedAlike(own, moved)),
                        unusedLike(moved, pair).stream())
                .forEach(own -> pairings.put(own.id(), pairingOf(own.id()).withRetired(retired.id())));
    }

    private List<ProjectSentence> covering(Sentence moved, DocumentPair pair) {
        return ours.texts()
                .sentencesOver(
                        pair.id(),
                        moved.tokens().get(0).start(),
                        moved.tokens().get(moved.size() - 1).end());
    }

    private static List<Integer> spansOf(Sentence sentence) {
        return sentence.tokens().stream()
                .flatMap(token -> Stream.of(token.start(), token.end()))
                .toList();
    }
}
