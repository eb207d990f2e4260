package ucsg.project.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.project.values.Note;
import ucsg.project.values.ProjectSentence;
import ucsg.spans.Spans;
import ucsg.syntax.Sentence;

class DividingLayersTest {
    private static final Layer NAMES = Spans.named("names");
    private static final Layer GLOSS = Fields.named("gloss");
    private static final Layer ROLE = new Layer("role", new FieldKind(true, FieldKind.Values.TEXT));

    private static final ProjectSentence COUNCIL = stored(AnnotatedSentence.of(
                    Sentence.of(List.of("The", "Leeds", "City", "Council", "met")))
            .with(Annotation.imported(NAMES, List.of(new Fact(NAMES, "LOC", 1, 2), new Fact(NAMES, "ORG", 1, 4))))
            .with(Annotation.imported(GLOSS, Fields.factsOf(GLOSS, List.of("", "town", "", "body", "meet"))))
            .with(Annotation.imported(ROLE, Fields.factsOf(ROLE, List.of("agent", "", "", "", "act")))));

    @Test
    void aSpanStaysCheckedWhileItCoversTheSameText() {
        assertThat(workIn(Resegmentation.splitToken(COUNCIL, 1, 2), NAMES)).containsExactly("checked LOC 1-3, ORG 1-5");
        assertThat(workIn(Resegmentation.splitToken(COUNCIL, 3, 4), NAMES)).containsExactly("checked LOC 1-2, ORG 1-5");
        assertThat(workIn(Resegmentation.joinTokens(COUNCIL, 2, 4), NAMES)).containsExactly("checked LOC 1-2, ORG 1-3");
        assertThat(workIn(Resegmentation.insertEmptyWord(COUNCIL, 2), NAMES))
                .containsExactly("checked LOC 1-2, ORG 1-5");
        assertThat(workIn(Resegmentation.splitSentence(COUNCIL, 4), NAMES))
                .containsExactly("checked LOC 1-2, ORG 1-4", "checked ");
    }

    @Test
    void aSpanThatGrowsOrIsCutReopensItsLayer() {
        assertThat(workIn(Resegmentation.joinTokens(COUNCIL, 3, 5), NAMES)).containsExactly("open LOC 1-2, ORG 1-4");
        assertThat(workIn(Resegmentation.joinTokens(COUNCIL, 0, 5), NAMES)).containsExactly("open LOC 0-1, ORG 0-1");
        assertThat(workIn(Resegmentation.splitSentence(COUNCIL, 2), NAMES)).containsExactly("open LOC 1-2", "open ");
    }

    @Test
    void aSpanOutlivesAnEmptyWordAtItsEdge() {
        ProjectSentence longer = stored(Resegmentation.insertEmptyWord(COUNCIL, 1)
                .sentences()
                .get(0)
                .with(Annotation.imported(NAMES, List.of(new Fact(NAMES, "PER", 1, 2), new Fact(NAMES, "ORG", 1, 5)))));
        assertThat(workIn(Resegmentation.removeEmptyWord(longer, 1), NAMES)).containsExactly("open ORG 1-4");
    }

    @Test
    void aNewWordReopensAFieldEvenIfNoValueWasLost() {
        assertThat(workIn(Resegmentation.splitToken(COUNCIL, 2, 2), GLOSS))
                .containsExactly("open _ 0-1, town 1-2, body 4-5, meet 5-6");
        assertThat(workIn(Resegmentation.insertEmptyWord(COUNCIL, 5), GLOSS).get(0))
                .startsWith("open")
                .endsWith("meet 4-5");
        assertThat(workIn(Resegmentation.joinTokens(COUNCIL, 1, 3), GLOSS))
                .containsExactly("open _ 0-1, body 2-3, meet 3-4");
    }

    @Test
    void sentencesAreSplitAndJoinedWithTheirValuesChecked() {
        Resegmentation split = Resegmentation.splitSentence(COUNCIL, 3);
        assertThat(workIn(split, GLOSS)).containsExactly("checked town 1-2", "checked body 0-1, meet 1-2");
        assertThat(workIn(
                        Resegmentation.joinSentences(
                                stored(split.sentences().get(0)),
                                stored(split.sentences().get(1))),
                        GLOSS))
                .containsExactly("checked town 1-2, body 3-4, meet 4-5");
    }

    @Test
    void aGroupsValueStaysWithItsFirstLetter() {
        assertThat(workIn(Resegmentation.splitToken(COUNCIL, 0, 1), ROLE))
                .containsExactly("checked agent 0-1, act 5-6");
        assertThat(workIn(Resegmentation.joinTokens(COUNCIL, 0, 2), ROLE))
                .containsExactly("checked agent 0-1, act 3-4");
        assertThat(workIn(Resegmentation.joinTokens(COUNCIL, 3, 5), ROLE).get(0))
                .startsWith("open agent 0-1")
                .doesNotContain("act");
    }

    private static ProjectSentence stored(AnnotatedSentence sentence) {
        return new ProjectSentence(1, 0, "news", sentence, Note.NONE);
    }

    private static List<String> workIn(Resegmentation change, Layer layer) {
        return change.sentences().stream()
                .map(sentence -> sentence.workIn(layer))
                .map(work -> work.checked().orElse(work.required()).stream()
                        .map(fact -> fact.label() + " " + fact.start() + "-" + fact.end())
                        .collect(Collectors.joining(", ", work.checked().isPresent() ? "checked " : "open ", "")))
                .toList();
    }
}
