package ucsg.fields.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.Decisions;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerSuggester;
import ucsg.annotation.LayerWork;
import ucsg.annotation.RatedFact;
import ucsg.cli.Run;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.pack.CheckedWork;
import ucsg.pack.Engines;
import ucsg.pack.LayeredSentence;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

class FieldLearningTest {
    private static final Layer LEMMA = Fields.named(Fields.LEMMA);
    private static final Layer FEATURES = Fields.named(Fields.FEATURES);
    private static final Layer GLOSS = Fields.named("gloss");
    private static final String[] PLURALS = {
        "talot/talo kalat/kala", "kissat/kissa autot/auto", "koirat/koira talo/talo", "pallot/pallo"
    };

    @Test
    void anUnseenWordGetsItsLemmaFromLearntEdits() {
        Model model = trained(blank(LEMMA), LEMMA, PLURALS);
        assertThat(valuesOf(model, LEMMA, "sanat sana")).containsExactly("sana", "sana");
    }

    @Test
    void editsWorkAtTheStartOfAWordAndOnItsCapital() {
        Model model = trained(blank(LEMMA), LEMMA, "Gemacht/machen gesagt/sagen", "Gelacht/lachen gefragt/fragen");
        assertThat(valuesOf(model, LEMMA, "Gekocht")).containsExactly("kochen");
    }

    @Test
    void aProperNounKeepsItsCapitalBeforeAnythingIsLearnt() {
        Analysis tagged = new Analysis(List.of(new Tag("VERB"), new Tag("PROPN")), List.of());
        assertThat(trained(blank(LEMMA), LEMMA)
                        .suggesterOf(LEMMA)
                        .suggest(LayerWork.none(LEMMA), Sentence.of(List.of("Vive", "María")), tagged)
                        .best())
                .extracting(rated -> rated.fact().label())
                .containsExactly("vive", "María");
    }

    @Test
    void aFieldOfAnyNameUsesEditsOnceTheyAreShownToWork() {
        Layer stem = Fields.named("stem");
        assertThat(valuesOf(trained(blank(stem), stem, PLURALS), stem, "sanat")).containsExactly("sana");
    }

    @Test
    void aGlossComesBackButIsNotMadeUp() {
        Model model =
                trained(blank(GLOSS), GLOSS, "Anna/Anna näkee/see.3SG talon/house.GEN", "Pekka/Pekka syö/eat.3SG");
        List<RatedFact> found =
                suggested(model, LayerWork.none(GLOSS), "talon koira Näkee").best();
        assertThat(found)
                .extracting(rated -> rated.fact().label())
                .containsExactly("house.GEN", Fields.NONE, "see.3SG");
        assertThat(found).extracting(RatedFact::isDoubtful).startsWith(false, true);
    }

    @Test
    void contextDecidesAmongAWordsValuesAndTheOtherIsARival() {
        Model model = trained(
                blank(GLOSS),
                GLOSS,
                "river/a bank/shore",
                "the/b river/a bank/shore",
                "savings/c bank/firm",
                "the/b savings/c bank/firm");
        assertThat(valuesOf(model, GLOSS, "a river bank")).endsWith("shore");
        assertThat(valuesOf(model, GLOSS, "a savings bank")).endsWith("firm");
        assertThat(suggested(model, LayerWork.none(GLOSS), "river bank").rivals())
                .extracting(RatedFact::fact)
                .contains(Fields.value(GLOSS, 1, "firm"));
    }

    @Test
    void decisionsAreObeyed() {
        Model model = trained(blank(LEMMA), LEMMA, PLURALS);
        LayerWork work = new LayerWork(
                LEMMA,
                List.of(Fields.value(LEMMA, 0, "own")),
                List.of(Fields.value(LEMMA, 1, "kala")),
                Optional.empty());
        List<RatedFact> best = suggested(model, work, "talot kalat").best();
        assertThat(best.get(0)).isEqualTo(RatedFact.sure(Fields.value(LEMMA, 0, "own")));
        assertThat(best.get(1).fact().label()).isNotEqualTo("kala");
    }

    @Test
    void featuresFollowEndings() {
        Model model = trained(
                blank(FEATURES),
                FEATURES,
                "talossa/Case=Ine kalat/Case=Nom|Number=Plur",
                "autot/Case=Nom|Number=Plur kissassa/Case=Ine");
        assertThat(valuesOf(model, FEATURES, "koirat koirassa")).containsExactly("Case=Nom|Number=Plur", "Case=Ine");
    }

    @Test
    void theUniversalEncoderGivesFeaturesBeforeAnySentenceIsChecked() {
        Model model = with(Pack.load("universal"), FEATURES).model();
        assertThat(valuesOf(model, FEATURES, "The dogs barked .")).element(1).isEqualTo("Number=Plur");
    }

    @Test
    void aGroupsValueComesBackUnderItsLabelsNewName() {
        Layer role = new Layer("role", new FieldKind(true, FieldKind.Values.LIST));
        LabelKind kind = role.labels().orElseThrow();
        Pack english = Pack.load("english");
        Pack pack = english.under(english.scheme().definition().addLayer(role).add(kind, "agent"));
        Sentence sentence = Sentence.of(List.of("The", "dog", "barked"));
        LayeredSentence checked =
                new LayeredSentence(sentence, Optional.empty(), Map.of(role, List.of(Fields.value(role, 0, "agent"))));
        Model model = pack.retrain(new CheckedWork(List.of(), List.of(checked), List.of()), false, Progress.IGNORED);
        Model renamed = pack.under(pack.scheme().definition().rename(kind, "agent", "doer"))
                .restore(model.retraining());
        assertThat(suggested(renamed, LayerWork.none(role), "The dog slept").best())
                .extracting(RatedFact::fact)
                .startsWith(Fields.value(role, 0, "doer"))
                .hasSize(2);
    }

    @Test
    void slipsInThePacksCorpusDoNotPutACommonWordInDoubt() {
        Model model = with(Pack.load("english"), LEMMA).model();

        assertThat(suggested(model, LayerWork.none(LEMMA), "When the last ferry of the season left the harbour")
                        .best())
                .filteredOn(rated -> rated.fact().label().equals("the"))
                .hasSize(3)
                .noneMatch(RatedFact::isDoubtful);
    }

    @Test
    void checkedLemmasGoOnTopOfThePacks() {
        Model model = trained(with(Pack.load("english"), LEMMA), LEMMA, "The/the data/datum were/be lost/lose");
        List<RatedFact> found = suggested(model, LayerWork.none(LEMMA), "The geese rehoused the data")
                .best();
        assertThat(found)
                .extracting(rated -> rated.fact().label())
                .containsExactly("the", "goose", "rehouse", "the", "datum");
        assertThat(found.get(4).isDoubtful()).isFalse();
    }

    @Test
    void aSavedPackKeepsWhatItLearntAndLearnsMore(@TempDir Path folder) throws IOException {
        Pack pack = blank(GLOSS);
        pack.content(trained(pack, GLOSS, "talo/house")).save(folder);
        Model further = trained(Pack.load(folder.toString()), GLOSS, "kala/fish");
        assertThat(valuesOf(further, GLOSS, "kala talo")).containsExactly("fish", "house");
    }

    @Test
    void aProjectWithOnlyFieldsCheckedIsRetrainedAndParsesWithThem(@TempDir Path folder) {
        Path project = folder.resolve("fields.ucsg");
        Run.withInput(
                "1\ttalot\ttalo\tNOUN\t_\tNumber=Plur\t_\t_\t_\t_\n\n",
                "import",
                project,
                "-",
                "--from",
                "conllu",
                "--pack",
                "blank",
                "--checked",
                "--fields",
                "lemma,features");
        assertThat(Run.of("retrain", project).status()).isZero();
        assertThat(Run.withInput("talot", "parse", "-", "--project", project, "--to", "jsonl")
                        .out())
                .contains("\"fields\":{\"", "\"lemma\":[\"talo\"]", "\"features\":[\"Number=Plur\"]");
    }

    @Test
    void aDamagedFileOfLemmasIsBadInput() {
        Pack pack = Pack.load("english");
        byte[] cut = Arrays.copyOf(pack.files().bytes(Engines.LEMMAS), 1000);
        assertThatThrownBy(() -> new Lemmatiser("lemmas.bin.gz", cut, pack.lexicon()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lemmas.bin.gz is damaged");
    }

    private static Pack blank(Layer field) {
        return with(Pack.load("blank"), field);
    }

    private static Pack with(Pack pack, Layer field) {
        return pack.under(pack.scheme().definition().addLayer(field));
    }

    /** Each sentence is written as {@code word/value word/value}. */
    private static Model trained(Pack pack, Layer field, String... sentences) {
        List<LayeredSentence> checked = Stream.of(sentences)
                .map(sentence -> new LayeredSentence(
                        Sentence.of(List.of(sentence.replaceAll("/\\S*", "").split(" ", -1))),
                        Optional.empty(),
                        Map.of(
                                field,
                                Fields.factsOf(
                                        field,
                                        List.of(sentence.replaceAll("\\S*/", "").split(" ", -1))))))
                .toList();
        return pack.retrain(new CheckedWork(List.of(), checked, List.of()), false, Progress.IGNORED);
    }

    private static LayerSuggester.Suggestions suggested(Model model, LayerWork work, String words) {
        Sentence sentence = Sentence.of(List.of(words.split(" ", -1)));
        return model.suggesterOf(work.layer()).suggest(work, sentence, model.topAnalysisOf(sentence, Decisions.NONE));
    }

    private static List<String> valuesOf(Model model, Layer field, String words) {
        return suggested(model, LayerWork.none(field), words).best().stream()
                .map(rated -> rated.fact().label())
                .toList();
    }
}
