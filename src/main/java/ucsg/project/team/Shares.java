package ucsg.project.team;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import ucsg.annotation.ParseLayers;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.store.Acceptance;
import ucsg.project.store.MergeReader;
import ucsg.project.store.ProjectSettings;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;

/** A share is a project file with some of another's sentences, made for one annotator. It has no analysis of the work to be done. */
public final class Shares {
    private Shares() {}

    /** Writes a new project with the sentences at these positions, in its order, their whole documents' text,
     * and the project's own rules and words. */
    public static void write(
            Project project, Path file, String annotator, List<Long> positions, boolean hidden, Progress progress) {
        write(project, file, annotator, positions, hidden, List.of(), progress);
    }

    /** The same, for the work of some steps, or with none of all. Unless that takes in the tags and groups, the share has what is checked in the others, to build on. */
    static void write(
            Project project,
            Path file,
            String annotator,
            List<Long> positions,
            boolean hidden,
            List<String> work,
            Progress progress) {
        List<String> given = work.isEmpty() || work.contains(ParseLayers.STEP)
                ? List.of()
                : project.steps().stream().filter(step -> !work.contains(step)).toList();
        List<ProjectSentence> sentences = positions.stream()
                .sorted(Comparator.comparingLong(project.sentences().order()::keyOf))
                .flatMap(position -> project.sentences().at(position).stream())
                .toList();
        List<NewDocument> imports = project.documents()
                .copiesOf(sentences, sentence -> sentence.content().withoutWork());
        project.writeAlike(file, annotator, share -> {
            share.settings().set(ProjectSettings.Setting.HOLDER, Optional.of(annotator));
            if (!work.isEmpty()) {
                share.settings().set(ProjectSettings.Setting.WORK, Optional.of(String.join("\n", work)));
            }
            if (hidden) {
                share.settings().set(ProjectSettings.Setting.SUGGESTIONS, Optional.of("hidden"));
                share.retrainings().setAside();
            }
            share.add(imports, progress);
            Set<Long> copied =
                    sentences.stream().map(ProjectSentence::documentId).collect(Collectors.toSet());
            share.editDocuments()
                    .copyFrom(project.documents().list().stream()
                            .filter(document -> copied.contains(document.id()))
                            .toList());
            project.sentences().ids().passTo(share.settings(), sentences);
            if (!given.isEmpty()) {
                copyAnalyses(project, sentences, given, share);
            }
            new ShareNotes(project, annotator).copyTo(share);
        });
    }

    /**
     * The analyses keep their authors and times, so a merge knows them again and credits none to the holder. The action is
     * nobody's, so the holder cannot undo it, which would withdraw them.
     */
    private static void copyAnalyses(
            Project project, List<ProjectSentence> sentences, List<String> steps, Project share) {
        MergeReader ours = project.store().mergeReader();
        long[] copies = share.sentences().list(SentenceFilter.ALL).positions();
        List<Long> ids = Arrays.stream(copies)
                .mapToObj(
                        position -> share.sentences().at(position).orElseThrow().id())
                .toList();
        share.store().edits(CheckedAnalysis.VERDICT).merge(writer -> {
            for (int place = 0; place < sentences.size(); place++) {
                ProjectSentence sentence = sentences.get(place);
                for (String step : steps) {
                    for (Acceptance own :
                            ours.acceptancesOf(sentence.id(), step).values()) {
                        if (own.isActive() && sentence.isChecked(step)) {
                            writer.annotate(own.name().orElseThrow(), ids.get(place), step, own.content());
                        }
                    }
                }
            }
            return share;
        });
    }
}
