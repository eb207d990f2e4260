package ucsg.project.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerSuggester;
import ucsg.annotation.RatedFact;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

class LayerDraftTest {
    private static final Layer NAMES = Spans.named("names");
    private static final Layer LEMMA = Fields.named("lemma");
    private static final Sentence WORDS = Sentence.of(List.of("Leeds", "City", "Council", "met"));
    private static final Analysis PARSE =
            new Analysis(Collections.nCopies(4, new Tag("X")), List.of(new Group(new GroupType("ng"), 0, 3)));
    private static final Fact TOWN = new Fact(NAMES, "LOC", 0, 1);
    private static final Fact COUNCIL = new Fact(NAMES, "ORG", 0, 3);
    private static final Fact WRONG = new Fact(NAMES, "PER", 3, 4);

    private static final LayerSuggester ALWAYS_WRONG = (work, sentence, analysis) -> new LayerSuggester.Suggestions(
            Stream.concat(work.required().stream(), Stream.of(WRONG))
                    .distinct()
                    .filter(fact -> !work.forbidden().contains(fact))
                    .sorted()
                    .map(RatedFact::sure)
                    .toList(),
            List.of());

    @Test
    void aCorrectionOfCheckedSpansBringsNoSuggestionBack() {
        AnnotatedSentence checked = AnnotatedSentence.of(WORDS).with(Annotation.imported(NAMES, List.of(COUNCIL)));
        LayerDraft draft = LayerDraft.of(NAMES, ALWAYS_WRONG, checked, PARSE).require(TOWN);
        assertThat(draft.isChecked()).isFalse();
        assertThat(draft.facts()).containsExactly(TOWN, COUNCIL);
        assertThat(draft.annotation().effort().corrections()).isOne();
    }

    @Test
    void aTokenKeepsOnlyItsLatestValueAndAnEmptyOneIsNoFact() {
        LayerDraft draft = LayerDraft.of(LEMMA, LayerSuggester.NONE, AnnotatedSentence.of(WORDS), PARSE)
                .require(Fields.value(LEMMA, 3, "met"))
                .require(Fields.value(LEMMA, 3, "meet"))
                .require(Fields.value(LEMMA, 0, ""));
        assertThat(draft.accepted().facts()).containsExactly(Fields.value(LEMMA, 3, "meet"));
    }

    @Test
    void aGroupsValueThatHasLostItsGroupReopensTheField() {
        Layer role = new Layer("role", new FieldKind(true, FieldKind.Values.TEXT));
        AnnotatedSentence checked = AnnotatedSentence.of(WORDS)
                .with(Annotation.imported(role, Fields.factsOf(role, List.of("agent", "", "", "act"))));
        LayerDraft draft = LayerDraft.of(role, LayerSuggester.NONE, checked, PARSE);
        assertThat(draft.isChecked()).isFalse();
        assertThat(draft.facts()).containsExactly(Fields.value(role, 0, "agent"));
    }
}
