package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.annotation.Annotation;
import ucsg.annotation.Decisions;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.cli.Run;
import ucsg.pack.EncoderSource;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.Note;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.spans.Spans;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;

class TakeUpTest extends ShareFixture {
    private static TakeUp.Report takeUp(Project share, Project from) {
        return TakeUp.into(share, from.file(), () -> BLANK, Progress.IGNORED);
    }

    /** All that an annotator can see of a share. */
    private static List<Object> stateOf(Project share) {
        return List.of(
                Texts.sentencesOf(share, SentenceFilter.ALL).stream()
                        .map(ProjectSentence::content)
                        .toList(),
                share.scheme(),
                share.additions().revision());
    }

    /** Leaves a decision in a sentence, without accepting it. */
    private static void begin(Project share, int number, String type) {
        ProjectSentence sentence = sentence(share, number);
        share.change(
                "label",
                sentence,
                sentence.with(Annotation.open(Decisions.NONE.require(new Group(new GroupType(type), 0, 2)))));
    }

    private static List<String> typesIn(ProjectSentence sentence) {
        return sentence
                .annotation()
                .in(ParseLayers.GROUPS)
                .checked()
                .orElse(sentence.annotation().in(ParseLayers.GROUPS).required())
                .stream()
                .map(Fact::label)
                .toList();
    }

    private static String guidelinesOf(Project side) {
        return side.scheme().orElseThrow().guidelines().orElseThrow();
    }

    @Test
    void aSecondRoundJoinsTheFirstInOneStepAndMergesBack() {
        Project asha = handOut("Asha", HandOut.Pool.NEW, 3);
        check(asha, 0, "NP");
        merge(asha);
        check(asha, 1, "LOC");
        begin(asha, 2, "LOC");
        asha.retrainings().retrain(BLANK, Progress.IGNORED);
        check(project, 11, "NP");
        edit(
                project,
                scheme -> scheme.rename(LabelKind.TYPE, "NP", "NG")
                        .merge(LabelKind.TYPE, "LOC", "NG")
                        .add(LabelKind.TYPE, "VG")
                        .addLayer(Spans.named("names")));
        project.additions().setWords("N quay");
        project.additions().setEncoder(EncoderSource.NONE);
        Project second = handOut("Asha", HandOut.Pool.NEW, 2);
        List<Object> before = stateOf(asha);

        TakeUp.Report report = takeUp(asha, second);

        assertThat(second.file()).hasFileName("p-Asha.2.ucsg");
        assertThat(report.summary()).startsWith("took up 2 new sentences, newer learning");
        assertThat(report.remarks())
                .contains(
                        "The type NP is now called NG",
                        "The type LOC has been merged into NG",
                        "The scheme gains the layer names");
        assertThat(asha.scheme()).isEqualTo(project.scheme());
        assertThat(asha.additions().revision()).isEqualTo(second.additions().revision());
        assertThat(asha.sentences().counts().checked()).isEqualTo(2);
        assertThat(typesIn(sentence(asha, 2))).containsExactly("NG");
        assertThat(asha.sentences().ids().of(sentence(asha, 4)))
                .isEqualTo(project.sentences().ids().of(sentence(project, 4)));
        assertThat(knownTo(asha)).containsExactly(0, 11);
        assertThat(asha.retrainings().retrain(BLANK, Progress.IGNORED).outcome().sentences())
                .as("those that the project lacks")
                .isOne();
        assertThat(knownTo(asha)).containsExactly(0, 1, 11);
        long version = asha.version();
        assertThat(takeUp(asha, second).summary()).isEqualTo("nothing new");
        assertThat(asha.version()).isEqualTo(version);

        List<Object> after = stateOf(asha);
        asha.undo();
        assertThat(stateOf(asha)).isEqualTo(before);
        assertThat(knownTo(asha)).doesNotContain(11);
        asha.redo();
        assertThat(stateOf(asha)).isEqualTo(after);
        asha.undo();
        takeUp(asha, second);
        assertThat(stateOf(asha)).isEqualTo(after);

        check(asha, 4, "VG");
        MergeReport back = merge(asha);
        assertThat(back.summary()).isEqualTo("4 new analyses (2 of gloss), 2 already here");
        assertThat(back.remarks()).isEmpty();
        assertThat(typesIn(sentence(project, 1))).containsExactly("NG");
        assertThat(project.annotations().annotators()).containsExactlyInAnyOrder("Asha", "Leader");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatOthersMadeOfTheUnfinishedOverlapIsNotLearnt(boolean fromTheProject) {
        List<Project> shares = handOut(new HandOut(List.of("Asha", "Ben"), HandOut.Pool.NEW, 2, 100, false));
        Project asha = shares.get(0);
        check(asha, 0, "NP");
        check(shares.get(1), 0, "NP");
        check(shares.get(1), 1, "NP");
        shares.forEach(this::merge);
        check(project, 11, "NP");
        ProjectSentence disputed = sentence(project, 0);
        project.change(
                "adjudicate",
                disputed,
                disputed.with(sentence(asha, 0).content().annotations().get("gloss")));

        takeUp(asha, fromTheProject ? project : handOut("Asha", HandOut.Pool.NEW, 1));

        project.retrainings().retrain(BLANK, Progress.IGNORED);
        assertThat(knownTo(project)).containsExactly(0, 1, 11);
        assertThat(knownTo(asha)).containsExactly(0, 11);
        assertThat(asha.annotations().annotators()).containsExactly("Asha");
        assertThat(asha.sentences().counts().sentences()).isEqualTo(fromTheProject ? 2 : 3);
    }

    @Test
    void aColleaguesShareGivesNeitherItsSentencesNorLearningThatKnowsTheAnswers() {
        Project asha = handOut("Asha", HandOut.Pool.NEW, 2);
        check(project, 1, "NP");
        Project ben = handOut("Ben", HandOut.Pool.NEW, 2);

        assertThat(takeUp(asha, ben).remarks()).hasSize(2).anyMatch(remark -> remark.contains("they are for Ben"));
        assertThat(knownTo(asha)).isEmpty();
        assertThat(asha.sentences().counts().sentences()).isEqualTo(2);

        check(asha, 1, "NP");
        assertThat(takeUp(asha, ben).summary()).isEqualTo("took up newer learning");
    }

    @Test
    void earlierLearningGoesIfItKnowsTheNewSentences() {
        check(project, 0, "NP");
        Project asha = handOut("Asha", HandOut.Pool.NEW, 2);

        takeUp(asha, handOut("Asha", HandOut.Pool.CHECKED, 2));

        assertThat(sentence(asha, 0).isChecked("gloss")).isFalse();
        assertThat(knownTo(asha)).isEmpty();
    }

    @Test
    void newSentencesForOneLayerBringTheGroupsToBuildOn() {
        check(project, 0, "NP");
        check(project, 1, "LOC");
        Project asha = handOut(new HandOut(List.of("Asha"), HandOut.Pool.CHECKED, 1, 0, false, List.of("gloss")))
                .get(0);
        check(project, 0, "LOC");

        takeUp(
                asha,
                handOut(new HandOut(List.of("Asha"), HandOut.Pool.CHECKED, 2, 0, false, List.of("gloss")))
                        .get(0));

        assertThat(typesIn(sentence(asha, 0))).containsExactly("NP");
        assertThat(typesIn(sentence(asha, 1))).containsExactly("LOC");
        asha.undo();
        assertThat(merge(asha).summary()).startsWith("0 new analyses").doesNotContain("taken back");
        assertThat(typesIn(sentence(project, 0))).containsExactly("LOC");
        assertThat(typesIn(sentence(project, 1))).containsExactly("LOC");
    }

    @Test
    void theAnnotatorsOwnChangesStayAndSoDoesWhatTheirWorkUses() {
        Project asha = handOut("Asha", HandOut.Pool.NEW, 3);
        edit(
                asha,
                scheme -> scheme.add(LabelKind.TYPE, "ORG")
                        .rename(LabelKind.TYPE, "ORG", "FIRM")
                        .rekey(LabelKind.TYPE, "NP", "Q")
                        .describe(LabelKind.TAG, "N", "a noun"));
        asha.additions().setWords("N gull");
        check(asha, 0, "FIRM");
        begin(asha, 1, "LOC");
        edit(
                project,
                scheme -> scheme.add(LabelKind.TYPE, "FIRM")
                        .remove(LabelKind.TYPE, "LOC")
                        .removeLayer("gloss"));
        project.additions().setWords("N quay");

        assertThat(takeUp(asha, project).remarks()).hasSize(2).allMatch(remark -> remark.contains("stays here"));

        SchemeDefinition scheme = asha.scheme().orElseThrow();
        assertThat(scheme.inUse(LabelKind.TYPE))
                .extracting(SchemeLabel::name)
                .containsExactlyInAnyOrder("NP", "LOC", "FIRM");
        assertThat(scheme.required(LabelKind.TYPE, "NP").key()).isEqualTo("Q");
        assertThat(scheme.required(LabelKind.TAG, "N").description()).isEqualTo("a noun");
        assertThat(asha.additions().revision().words()).contains("N gull", "N quay");
        assertThat(sentence(asha, 0).isChecked("gloss")).isTrue();
        assertThat(typesIn(sentence(asha, 1))).containsExactly("LOC");
        assertThat(takeUp(asha, project).summary()).isEqualTo("nothing new");
        merge(asha);
        assertThat(typesIn(sentence(project, 0))).containsExactly("FIRM");
    }

    @Test
    void changesToTheGuidelinesGoBothWays() {
        Project asha = handOut("Asha", HandOut.Pool.NEW, 3);
        edit(asha, scheme -> scheme.rename(LabelKind.TYPE, "NP", "NG"));
        edit(project, scheme -> scheme.withGuidelines(Optional.of(guidelinesOf(project) + "Dates are one group.\n")));
        assertThat(merge(asha).remarks()).containsExactly("The type NP is now called NG");

        edit(asha, scheme -> scheme.withGuidelines(Optional.of("Mark [NG boats].\nMark headings too.\n")));
        assertThat(merge(asha).remarks())
                .singleElement()
                .asString()
                .startsWith("Asha changed the guidelines")
                .endsWith("\n  removed: Skip headings.\n  added:   Mark headings too.");
        assertThat(guidelinesOf(project)).doesNotContain("headings too");

        takeUp(asha, project);
        assertThat(guidelinesOf(asha))
                .isEqualTo("Mark [NG boats].\nSkip headings.\nDates are one group.\n\nMark headings too.\n");
        assertThat(merge(asha).remarks()).singleElement().asString().endsWith("view\n  added:   Mark headings too.");

        edit(project, scheme -> scheme.withGuidelines(Optional.of("Mark headings too.\n")));
        assertThat(merge(asha).remarks()).isEmpty();
        takeUp(asha, project);
        assertThat(guidelinesOf(asha)).isEqualTo("Mark headings too.\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theAnswerToANoteComesAlong(boolean fromTheProject) {
        Project asha = handOut("Asha", HandOut.Pool.NEW, 1);
        check(asha, 0, "NP");
        write(
                asha,
                0,
                note -> note.with(
                        NoteThread.start(NoteTarget.sentence(sentence(asha, 0).sentence()), "Asha", "One group?")));
        merge(asha);
        write(project, 0, note -> note.with(note.threads().get(0).answered("Leader", "Yes")));

        takeUp(asha, fromTheProject ? project : handOut("Asha", HandOut.Pool.NEW, 1));

        assertThat(sentence(asha, 0).note()).isEqualTo(sentence(project, 0).note());
        assertThat(knownTo(asha)).containsExactly(0);
    }

    private static void write(Project side, int number, UnaryOperator<Note> change) {
        ProjectSentence sentence = sentence(side, number);
        side.change("note", sentence, sentence.with(change.apply(sentence.note())));
    }

    @Test
    void theWrongFileChangesNothing() {
        Project first = handOut("Asha", HandOut.Pool.NEW, 3);
        check(project, 11, "NP");
        Project second = handOut("Asha", HandOut.Pool.NEW, 3);
        long version = second.version();

        assertThatThrownBy(() -> takeUp(second, first)).hasMessageContaining("older");
        assertThatThrownBy(() -> takeUp(project, first)).hasMessageContaining("not a share");
        try (Project other = Project.create(folder.resolve("other.ucsg"), "blank", "Ben");
                Project english = Texts.project(folder.resolve("english.ucsg"), "We left.")) {
            assertThatThrownBy(() -> takeUp(second, other)).hasMessageContaining("another project");
            assertThatThrownBy(() -> takeUp(second, english)).hasMessageContaining("uses the pack english");
        }
        assertThat(second.version()).isEqualTo(version);
    }

    @Test
    void itWorksFromTheCommandLine() throws IOException {
        Path share = folder.resolve("p-Asha.ucsg");
        Path text = Files.writeString(folder.resolve("new.txt"), "Boats left early.");
        check(project, 11, "NP");
        Run.of("hand-out", project.file(), "Asha", "--sentences", "2");
        assertThat(Run.of("parse", text, "--project", share).out()).contains("[NP Boats");

        check(project, 11, "LOC");
        assertThat(Run.of("take-up", share, project.file()).out()).contains("took up newer learning");
        assertThat(Run.of("parse", text, "--project", share).out()).contains("[LOC Boats");
    }

    @Test
    void bothSidesAreToldOfADocumentThatTheAnnotatorRemoved() {
        Project share = handOut("Asha", HandOut.Pool.NEW, 2);
        check(share, 0, "NP");
        share.removeDocumentOf(sentence(share, 0));

        assertThat(merge(share).conflicts).singleElement().asString().startsWith("Asha removed the document");
        assertThat(takeUp(share, handOut("Asha", HandOut.Pool.NEW, 3)).remarks())
                .contains("3 sentences left out, from documents that were removed here");
    }
}
