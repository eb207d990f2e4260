package ucsg.project.store;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.Texts.sentenceAt;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.links.Links;
import ucsg.pack.Manifest;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.SentenceList;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

class StatusByStepTest {
    private static final List<String> STEPS = List.of(ParseLayers.STEP, Links.NAME);

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("corpus.ucsg");
    }

    private Project linked(Layer layer, int sentences) {
        Project project = Texts.project(file(), "Gulls sleep. ".repeat(sentences));
        project.changeScheme("add links", scheme -> Manifest.withLinks(Texts.PACK.files(), scheme, layer));
        return project;
    }

    private static Annotation links(Layer layer) {
        List<Fact> all = List.of(
                Links.link(layer, "nsubj", 0, 1),
                Links.link(layer, "root", 1, Fact.ROOT),
                Links.link(layer, "punct", 2, 1));
        return Annotation.imported(layer, all.subList(0, layer.equals(Links.BETWEEN_GROUPS) ? 2 : 3));
    }

    /** One group of the first words. With two words in it, it has two linked words. */
    private static Annotation groupOf(int words) {
        return Annotation.imported(new Analysis(
                List.of(new Tag("NN2"), new Tag("VVB"), new Tag("PUN")), List.of(new Group(Texts.NG, 0, words))));
    }

    @Test
    void eachStepIsListedAndCountedAsItsSentencesSayAfterAnyActions() {
        try (Project project = linked(Links.BETWEEN_GROUPS, 270)) {
            Random random = new Random(1);
            SentenceList all = project.sentences().list(SentenceFilter.ALL);
            for (int action = 0; action < 60; action++) {
                // These lie on both sides of the end of the index's first row.
                ProjectSentence shown = project.sentences()
                        .at(all.positionAt(251 + random.nextInt(8)))
                        .orElseThrow();
                switch (random.nextInt(7)) {
                    case 0 ->
                        project.change("skip", shown, shown.with(shown.note().withSkip(true)));
                    case 1 -> project.undo();
                    case 2, 3 -> project.change("accept", shown, shown.with(groupOf(1 + random.nextInt(2))));
                    default -> project.change("accept", shown, shown.with(links(Links.BETWEEN_GROUPS)));
                }
                if (action % 20 == 19) {
                    assertAgrees(project);
                }
            }
            Texts.sql(file(), "UPDATE sentence SET flagged = 0");
            assertAgrees(project);
        }
    }

    private static void assertAgrees(Project project) {
        List<ProjectSentence> all = Texts.sentencesOf(project, SentenceFilter.ALL);
        for (String step : STEPS) {
            List<ProjectSentence> checked =
                    all.stream().filter(sentence -> sentence.isChecked(step)).toList();
            SentenceFilter filter = new SentenceFilter(SentenceFilter.Status.CHECKED, "", step);
            SentenceList listing = project.sentences().list(filter, STEPS);

            assertThat(project.sentences().counts(step).checked()).isPositive().isEqualTo(checked.size());
            assertThat(Texts.sentencesOf(project, filter)).isEqualTo(checked);
            assertThat(listing.positions())
                    .isEqualTo(checked.stream()
                            .mapToLong(ProjectSentence::position)
                            .toArray());
            for (String other : STEPS) {
                assertThat(IntStream.range(0, listing.size())
                                .mapToObj(place -> listing.nextWaiting(List.of(other), place - 1) == place))
                        .isEqualTo(checked.stream()
                                .map(sentence -> sentence.isWaiting(other))
                                .toList());
            }
        }
    }

    @Test
    void linksCountAsUncheckedWhileTheyDoNotFitTheGroups() {
        try (Project project = linked(Links.BETWEEN_GROUPS, 1)) {
            ProjectSentence bare = sentenceAt(project, 0);
            ProjectSentence linked = bare.with(groupOf(1)).with(links(Links.BETWEEN_GROUPS));
            project.change("accept", bare, linked);

            for (ProjectSentence unfit : List.of(linked.with(groupOf(2)), linked.respelt(2, "well"))) {
                project.change("change", linked, unfit);
                assertThat(project.sentences().counts(Links.NAME).checked()).isZero();
                project.undo();
                assertThat(project.sentences().counts(Links.NAME).checked()).isEqualTo(1);
            }
        }
    }

    @Test
    void aProjectThatBeginsWithLinksAloneDoesNotWorkOnGroups() {
        SchemeDefinition scheme =
                Manifest.withLinks(Texts.PACK.files(), Texts.PACK.scheme().definition(), Links.BETWEEN_WORDS);
        try (Project project = Project.create(file(), "english", "ann")) {
            project.add(List.of(documentWith(links(Links.BETWEEN_WORDS))), scheme, Progress.IGNORED);
            assertThat(project.steps()).containsExactly(Links.NAME);

            project.writeAlike(
                    folder.resolve("share.ucsg"),
                    "ben",
                    share -> assertThat(share.worksOnGroups()).isFalse());
            project.add(List.of(documentWith(groupOf(1))), scheme, Progress.IGNORED);
            project.add(List.of(documentWith(links(Links.BETWEEN_WORDS))), scheme, Progress.IGNORED);
            assertThat(project.steps()).isEqualTo(STEPS);
        }
    }

    private static NewDocument documentWith(Annotation work) {
        NewDocument text = NewDocument.unchecked(Texts.read("Gulls sleep."));
        return new NewDocument(
                "trees", text.text(), List.of(text.sentences().get(0).with(work)));
    }
}
