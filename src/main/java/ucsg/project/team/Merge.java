package ucsg.project.team;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.store.MergeReader;
import ucsg.project.store.MergeWriter;
import ucsg.project.store.ProjectSettings;
import ucsg.project.values.DocumentEntry;
import ucsg.syntax.BadInputException;

/**
 * One merge of another project into this one, inside this one's transaction. Its steps are {@link SchemeMerge},
 * {@link SentenceMerge}, {@link AnalysisMerge} and {@link DivisionMerge}. {@link UnopposedDivisions} follows the last of several.
 */
public final class Merge {
    private static final int PIECES_BETWEEN_REPORTS = 200;

    private final Project into;
    private final Project from;
    private final MergeReader ours;
    private final MergeReader theirs;
    private final MergeWriter writer;
    private final MergeReport report;
    private final DivisionMerge divisions;
    private Collection<AnalysisMerge.Pairing> pairings = List.of();

    private Merge(
            Project into, MergeWriter writer, Project from, UnopposedDivisions unopposed, boolean keepsDivisions) {
        this.into = into;
        this.from = from;
        this.writer = writer;
        report = new MergeReport(from.file());
        ours = writer.reader();
        theirs = from.store().mergeReader();
        divisions = new DivisionMerge(writer, report, unopposed, keepsDivisions);
    }

    /** Brings in other projects' checked analyses, flags and comments, as one action: all of them, or none. */
    public static List<MergeReport> into(Project project, List<Path> files, Progress progress) {
        List<Project> sources = new ArrayList<>();
        try {
            for (Path file : files) {
                progress.pass("Reading " + file.getFileName(), 0);
                Project source = Project.snapshotOf(file);
                sources.add(source);
                source.requireSound();
            }
            return project.store()
                    .edits(project.annotator())
                    .merge(writer -> mergeAll(project, writer, sources, progress));
        } finally {
            sources.forEach(Project::close);
        }
    }

    private static List<MergeReport> mergeAll(
            Project into, MergeWriter writer, List<Project> sources, Progress progress) {
        UnopposedDivisions unopposed = new UnopposedDivisions(writer);
        List<DivisionMerge> merged = new ArrayList<>();
        for (Project from : sources) {
            Merge merge = new Merge(into, writer, from, unopposed, true);
            merge.run((pairing, step) -> true, progress);
            merged.add(merge.divisions);
        }
        unopposed.take();
        return merged.stream().map(DivisionMerge::report).toList();
    }

    /**
     * Brings a newer share's sentences into an earlier one. The analyses that it gives to build on come only where there are none yet, since the
     * annotator's work may rest on those. So does the annotator's division of the text stay, with no dispute.
     */
    static MergeReport ofNewerShare(
            Project share, MergeWriter writer, Project newer, List<String> work, Progress progress) {
        Merge merge = new Merge(share, writer, newer, new UnopposedDivisions(writer), false);
        long last = merge.ours.lastSentenceId();
        merge.run(
                (pairing, step) -> work.contains(step)
                        || merge.ours.acceptancesOf(pairing.ours(), step).isEmpty(),
                progress);
        Map<Long, Long> added = new TreeMap<>();
        merge.pairings.stream()
                .filter(pairing -> pairing.ours() > last)
                .forEach(pairing -> pairing.theirs().forEach(theirs -> added.put(pairing.ours(), theirs)));
        if (!added.isEmpty()) {
            newer.sentences().ids().passOn(writer, added);
        }
        return merge.divisions.report();
    }

    private void run(BiPredicate<AnalysisMerge.Pairing, String> wanted, Progress progress) {
        IncomingLabels labels = mergeSchemes();
        String name = String.valueOf(from.file().getFileName());

        pairings = new SentenceMerge(ours, theirs, writer, labels, divisions, report)
                .run(counter(
                        progress,
                        "Matching the sentences of " + name,
                        0,
                        from.sentences().counts().sentences()));
        AnalysisMerge analyses = new AnalysisMerge(
                ours, theirs, writer, labels, from.settings().get(ProjectSettings.Setting.HOLDER), report);
        analyses.run(
                pairings,
                sharedSteps(),
                wanted,
                count -> counter(progress, "Merging the analyses of " + name, 0.5, count));
        divisions.finish();
        if (from.settings().get(ProjectSettings.Setting.HOLDER).isPresent()) {
            reportRemovedDocuments();
        }
        if (from.scheme().isEmpty()
                && !packOf(into).equals(packOf(from))
                && (ours.scheme().isEmpty() || report.outsideScheme > 0)) {
            throw otherScheme();
        }
    }

    /** An annotator may remove a document by mistake, and the leader would otherwise wait for its work in vain. */
    private void reportRemovedDocuments() {
        Set<String> kept =
                theirs.texts().list().stream().map(DocumentEntry::digest).collect(Collectors.toSet());
        Set<String> removed = theirs.documents().stream()
                .map(DocumentEntry::digest)
                .filter(digest -> !kept.contains(digest))
                .collect(Collectors.toSet());
        if (!removed.isEmpty()) {
            ours.texts().list().stream()
                    .filter(own -> removed.contains(own.digest()))
                    .forEach(own -> report.conflicts.add(from.annotator() + " removed the document " + own.name()
                            + " from the share, so no work on it came in. It stays in this project"));
        }
    }

    /** The steps of the layers that both projects have, once their schemes are merged. */
    private List<String> sharedSteps() {
        List<Layer> here = ours.scheme().orElse(SchemeDefinition.EMPTY).layers();
        return from.scheme().orElse(SchemeDefinition.EMPTY).layers().stream()
                .filter(here::contains)
                .map(Layer::step)
                .distinct()
                .toList();
    }

    /**
     * A callback that reports progress after each of {@code count} pieces of work. Together they are half of the merge.
     */
    private static Runnable counter(Progress progress, String stage, double start, int count) {
        AtomicInteger done = new AtomicInteger();
        return () -> {
            if (done.getAndIncrement() % PIECES_BETWEEN_REPORTS == 0) {
                progress.pass(stage, start + 0.5 * done.get() / count);
            }
        };
    }

    /**
     * Checks that the two projects' packs are compatible, and merges the schemes. Packs are compared by their labels,
     * since a folder's path and name differ between machines, and one pack may have gained labels. If a scheme is
     * unknown, the folders' names and the analyses are checked instead.
     */
    private IncomingLabels mergeSchemes() {
        Optional<SchemeDefinition> here = ours.scheme();
        Optional<SchemeDefinition> there = from.scheme();
        if (here.isEmpty() || there.isEmpty()) {
            if (there.isPresent() && !packOf(into).equals(packOf(from))) {
                throw otherScheme();
            }
            return here.or(() -> there)
                    .map(known -> merged(known, there.orElse(SchemeDefinition.EMPTY)))
                    .orElse(IncomingLabels.UNCHECKED);
        }
        SchemeDefinition ourPack = into.pack().scheme().orElse(here.get());
        SchemeDefinition theirPack = from.pack().scheme().orElse(there.get());
        boolean bothBlank = ourPack.labels().isEmpty() && theirPack.labels().isEmpty();
        if (!bothBlank
                && !isWithin(theirPack, there.get(), here.get())
                && !isWithin(ourPack, here.get(), there.get())) {
            throw otherScheme();
        }
        return merged(here.get(), withoutLayersRemovedFrom(here.get(), there.get()));
    }

    /** A share does not bring back a layer that its project gave it and has removed since. */
    private SchemeDefinition withoutLayersRemovedFrom(SchemeDefinition here, SchemeDefinition there) {
        List<Layer> given = ShareOrigin.storedIn(from)
                .filter(origin ->
                        into.settings().get(ProjectSettings.Setting.IDENTITY).equals(Optional.of(origin.project())))
                .map(origin -> origin.scheme().furtherLayers())
                .orElse(List.of());
        SchemeDefinition kept = there;
        for (Layer layer : there.furtherLayers()) {
            if (given.contains(layer) && !here.hasLayerLike(layer)) {
                kept = kept.removeLayer(layer.name());
                if (theirs.hasWorkIn(layer.step())) {
                    report.conflicts.add("Work in the layer " + layer
                            + " was left out, since this project has removed that; add it, and merge again");
                }
            }
        }
        return kept;
    }

    private IncomingLabels merged(SchemeDefinition here, SchemeDefinition there) {
        SchemeMerge both = new SchemeMerge(here, there, ours.pastLabels(), theirs.pastLabels(), report.conflicts);
        writer.setScheme(both.scheme());
        reportGuidelines(there, both.scheme());
        return both.labels();
    }

    /** Guidelines are the leader's to change, so what a share has changed is only reported. Any other project's own are compared with these. */
    private void reportGuidelines(SchemeDefinition there, SchemeDefinition merged) {
        if (there.guidelines().isEmpty()) {
            return;
        }
        String present = GuidelineChanges.textOf(merged, merged, into);
        Optional<String> received =
                ShareOrigin.storedIn(from).map(origin -> GuidelineChanges.textOf(origin.scheme(), merged, into));
        String lines = new GuidelineChanges(received.orElse(present), GuidelineChanges.textOf(there, merged, into))
                .unknownTo(present);
        if (!lines.isEmpty()) {
            report.conflicts.add((received.isPresent()
                            ? from.annotator() + " changed the guidelines"
                            : "The other project's guidelines differ")
                    + ". This project's stay as they are; to follow, edit them in the Scheme view" + lines);
        }
    }

    /** Whether a scheme has the labels that a project started from; for one that started blank, all that it has. */
    private static boolean isWithin(SchemeDefinition pack, SchemeDefinition project, SchemeDefinition other) {
        return other.covers(pack.labels().isEmpty() ? project : pack);
    }

    private BadInputException otherScheme() {
        return new BadInputException(from.file() + ": it uses the pack " + packOf(from) + ", but " + into.file()
                + " uses " + (packOf(into).equals(packOf(from)) ? "another of that name" : packOf(into))
                + "; only projects with the same tags and group types can be merged");
    }

    static String packOf(Project project) {
        return project.pack().location().replaceFirst(".*[/\\\\]", "");
    }
}
