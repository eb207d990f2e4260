package ucsg.project.team;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.learning.Inheritance;
import ucsg.project.store.Acceptance;
import ucsg.project.store.MergeReader;
import ucsg.project.store.ProjectSettings;
import ucsg.project.store.StoredAdditions;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;

/** A share is a project file with some of another's sentences, made for one annotator. It has no analysis of the work to be done. */
public final class Shares {
    /**
     * What a share is made for.
     *
     * @param hidden whether the annotator works without suggestions
     * @param work the steps to be checked; none for all
     */
    record Assignment(String annotator, List<Long> positions, boolean hidden, List<String> work) {}

    private Shares() {}

    /** Writes a new project with the sentences at these positions, in its order, their whole documents' text,
     * and the project's own rules and words. */
    public static void write(
            Project project, Path file, String annotator, List<Long> positions, boolean hidden, Progress progress) {
        write(project, file, new Assignment(annotator, positions, hidden, List.of()), Inheritance.none(), progress);
    }

    /** Every step of a project's scheme, even if its annotators do not work on groups. */
    static List<String> stepsOf(Project project) {
        return project.scheme().orElse(SchemeDefinition.EMPTY).layers().stream()
                .map(Layer::step)
                .distinct()
                .toList();
    }

    /** The steps that start unchecked in a share for some work. Unless that takes in the tags and groups, it has what is checked in the others, to build on. */
    static List<String> openSteps(Project project, List<String> work) {
        return work.isEmpty() || work.contains(ParseLayers.STEP) ? stepsOf(project) : work;
    }

    /** The same, for any work, and with what the project has learnt. */
    static void write(Project project, Path file, Assignment assignment, Inheritance inheritance, Progress progress) {
        String annotator = assignment.annotator();
        List<String> work = assignment.work();
        List<String> open = openSteps(project, work);
        List<String> given =
                project.steps().stream().filter(step -> !open.contains(step)).toList();
        List<ProjectSentence> sentences = assignment.positions().stream()
                .sorted(Comparator.comparingLong(project.sentences().order()::keyOf))
                .flatMap(position -> project.sentences().at(position).stream())
                .toList();
        MergeReader reader = project.store().mergeReader();
        List<NewDocument> imports = project.documents().copiesOf(sentences, new ShareSentences(reader, open)::toCheck);
        project.writeAlike(file, annotator, share -> {
            share.settings().set(ProjectSettings.Setting.HOLDER, Optional.of(annotator));
            if (!work.isEmpty()) {
                share.settings().set(ProjectSettings.Setting.WORK, Optional.of(String.join("\n", work)));
            }
            if (assignment.hidden()) {
                share.settings().set(ProjectSettings.Setting.SUGGESTIONS, Optional.of("hidden"));
                share.retrainings().setAside();
            }
            StoredAdditions additions = share.store().additions(annotator);
            additions.addLasting(StoredAdditions.ORIGIN, ShareOrigin.of(project).toBytes());
            if (!inheritance.isEmpty()) {
                inheritance.writeTo(additions::addLasting);
            }
            byte[] bootstrap = project.store().additions(annotator).bootstrap();
            if (bootstrap.length > 0) {
                additions.setBootstrap(bootstrap);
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
                copyAnalyses(reader, sentences, given, share);
            }
            new ShareNotes(project, annotator).copyTo(share);
        });
    }

    /**
     * The analyses keep their authors and times, so a merge knows them again and credits none to the holder. The action is
     * nobody's, so the holder cannot undo it, which would withdraw them.
     */
    private static void copyAnalyses(
            MergeReader ours, List<ProjectSentence> sentences, List<String> steps, Project share) {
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
