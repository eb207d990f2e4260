package ucsg.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucsg.format.CorpusWriter;
import ucsg.format.Formats;
import ucsg.lexicon.Example;
import ucsg.lexicon.WordSenses;
import ucsg.pack.Examples;
import ucsg.pack.Pack;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

class CascadeParserTest {
    private static final Pack PACK = Examples.ENGLISH;
    private static final CascadeParser ENGLISH = PACK.engines().cascades();
    private static final String FIGURE_1 = "The_AT0 company_NN1 offers_VVZ innovative_AJ0 and_CJC comprehensive_AJ0"
            + " computer-based_AJ0 testing_NN1 and_CJC Internet-based_AJ0 testing_NN1 solutions_NN2";

    private static CascadeStructure parse(CascadeParser parser, String tagged, CascadeDepth depth) {
        List<String[]> tokens =
                Stream.of(tagged.split(" ")).map(token -> token.split("_")).toList();
        return parser.parse(
                Sentence.of(tokens.stream().map(token -> token[0]).toList()),
                tokens.stream().map(token -> new Tag(token[1])).toList(),
                depth);
    }

    /** The tree without its tags. */
    private static String treeOf(CascadeStructure structure) {
        return CorpusWriter.of(Formats.TREE).textOf(structure).strip().replaceAll("(?<!\\S)([^\\s(]+)_\\w+", "$1");
    }

    private static String treeOf(String tagged) {
        return treeOf(parse(ENGLISH, tagged, CascadeDepth.PARSER));
    }

    private static CascadeParser parserOf(String rules) {
        return new CascadeParser(
                new CascadeRules(
                        "toy.rules", rules, PACK.scheme(), ENGLISH.rules().baseForms()),
                new Attachment("none", "", WordSenses.NONE));
    }

    @Test
    void followsThePapersFigureStageByStage() {
        assertThat(parse(ENGLISH, FIGURE_1, CascadeDepth.CHUNKER).top().nodes())
                .extracting(Constituent::label)
                .containsExactly("NP", "VP", "NP", "and_CJC", "NP");
        assertThat(parse(ENGLISH, FIGURE_1, CascadeDepth.LEXICALISER).top().nodes())
                .extracting(Constituent::label)
                .containsExactly("company_NP", "offer_VP", "testing_NP", "and_CJC", "solution_NP");
        assertThat(treeOf(FIGURE_1))
                .isEqualTo(
                        "(offer_SVO (company_NP The company) (offer_VP offers) (testing_NP (testing_NP innovative and"
                                + " comprehensive computer-based testing) and (solution_NP Internet-based testing solutions)))");
    }

    @Test
    void joinsNounsOfOneKindBeforeItAttaches() {
        assertThat(treeOf("chair_NN1 and_CJC sofa_NN1 in_PRP room_NN1"))
                .isEqualTo("(chair_NP (chair_NP (chair_NP chair) and (sofa_NP sofa)) in (room_NP room))");
        assertThat(treeOf("chair_NN1 and_CJC cat_NN1 in_PRP room_NN1"))
                .isEqualTo("(chair_NP (chair_NP chair) and (cat_NP (cat_NP cat) in (room_NP room)))");
    }

    @Test
    void attachesByTheHeads() {
        assertThat(treeOf("put_VVD money_NN1 into_PRP banks_NN2")).contains("(bank_PP into");
        assertThat(treeOf("showed_VVD interest_NN1 in_PRP banks_NN2")).contains("(interest_NP interest) in");
    }

    @ParameterizedTest
    @CsvSource({
        "Children,NN2,child",
        "boxes,NN2,box",
        "houses,NN2,house",
        "series,NN2,series",
        "knives,NN2,knife",
        "hoped,VVD,hope",
        "hopped,VVD,hop",
        "singing,VVG,sing",
        "went,VVD,go",
        "tries,VVZ,try",
        "were,VBD,be",
        "bigger,AJC,big",
        "blorfed,VVD,blorf",
        "rehoused,VVN,rehouse",
        "Reuters,NP0,Reuters",
        "news,NN1,news"
    })
    void findsBaseForms(String word, String tag, String base) {
        assertThat(ENGLISH.rules().baseForms().of(word, new Tag(tag))).isEqualTo(base);
    }

    @Test
    void aWordNetClassHoldsItsKindsAndTheirPlurals() {
        CascadeParser parser = parserOf("% phrases NP\n% chunker: furniture\n{furniture} -> NP");

        assertThat(treeOf(parse(parser, "sofas_NN2 cats_NN2 chair_NN1", CascadeDepth.CHUNKER)))
                .isEqualTo("(NP sofas) cats (NP chair)");
    }

    @ParameterizedTest
    @CsvSource({
        "chunker, (NP a b) (NP c d)",
        "chunker repeated, (NP (NP (NP a b) c) d)",
        "chunker backwards repeated, (NP a (NP b (NP c d)))"
    })
    void passesInTheMannerOfItsHeading(String heading, String tree) {
        CascadeParser parser = parserOf("% phrases NP\n% " + heading + ": pairs\n. . -> NP");

        assertThat(treeOf(parse(parser, "a_NN1 b_NN1 c_NN1 d_NN1", CascadeDepth.CHUNKER)))
                .isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "NN1 -> NP; toy.rules:2: a rule must stand under a heading",
                "% chunkr: nouns; toy.rules:2: expected phrases, group, or a heading",
                "% parser: a~% chunker: b; toy.rules:3: the stages go in the order",
                "% group xg NP; toy.rules:2: unknown group type xg",
                "% phrases NN1; toy.rules:2: NN1 is already",
                "% chunker: a~NN3 -> NP; toy.rules:3:1: unknown tag NN3"
            })
    void saysWhereTheFileIsWrong(String rules, String message) {
        assertThatThrownBy(() -> parserOf("% phrases NP\n" + rules.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void parsesAnEndlessChainOfPhrases() {
        CascadeStructure structure = parse(ENGLISH, "part_NN1 of_PRF ".repeat(5000) + "it_PNC", CascadeDepth.PARSER);

        assertThat(treeOf(structure).split(" of | of$", -1)).hasSize(5001);
    }

    @Test
    void buildsOnAnAnnotatorsAttachment() {
        CascadeStructure free = parse(ENGLISH, "I_PNN put_VVD money_NN1 into_PRP banks_NN2", CascadeDepth.PARSER);
        List<Group> groups = new ArrayList<>(free.analysis().groups().subList(0, 2));
        groups.add(new Group(new GroupType("ng"), 2, 5));

        CascadeStructure built =
                ENGLISH.buildOn(free.sentence(), new Analysis(free.analysis().tags(), groups));

        assertThat(built.top().triples())
                .extracting(triple -> built.wordsOf(triple.object().orElseThrow()))
                .containsExactly("money into banks");
    }

    @Property(seed = "1", tries = 300)
    void buildsExactlyTheGivenGroupsWhateverTheyAre(@ForAll long seed) {
        Random random = new Random(seed);
        List<Tag> tags = new ArrayList<>();
        List<Group> groups = new ArrayList<>();
        for (int count = 1 + random.nextInt(6); count > 0; count--) {
            List<GroupType> types = PACK.scheme().edgeTypes();
            GroupType type = types.get(random.nextInt(types.size()));
            int start = tags.size();
            random.ints(1 + random.nextInt(4), 0, PACK.scheme().tagSet().size())
                    .forEach(tag -> tags.add(PACK.scheme().tagSet().get(tag)));
            if (!type.isOutside()) {
                groups.add(new Group(type, start, tags.size()));
            }
        }

        CascadeStructure built =
                ENGLISH.buildOn(Sentence.of(Collections.nCopies(tags.size(), "word")), new Analysis(tags, groups));

        List<Constituent> all =
                built.top().nodes().stream().flatMap(Constituent::descendants).toList();
        assertThat(all.stream().filter(Constituent::isToken).map(Constituent::start))
                .containsExactlyElementsOf(
                        IntStream.range(0, tags.size()).boxed().toList());
        assertThat(all.stream()
                        .flatMap(
                                node -> ENGLISH
                                        .rules()
                                        .typeOf(node.symbol())
                                        .map(type -> new Group(type, node.start(), node.end()))
                                        .stream()))
                .containsAll(groups);
    }

    @Test
    void learnsAttachmentFromUnambiguousCasesAlone() {
        AttachmentCounts counts = new AttachmentCounts();
        for (String text : List.of("we_PNN dug_VVD with_PRP spades_NN2", "holes_NN2 in_PRP socks_NN2 grow_VVB")) {
            CascadeStructure tagged = parse(ENGLISH, text, CascadeDepth.CHUNKER);
            CascadeParser.countUnambiguous(ENGLISH.rules(), new Example(tagged.sentence(), tagged.analysis()), counts);
        }
        Attachment learned = new Attachment("counts", counts.toText(), WordSenses.NONE);

        assertThat(counts.toText()).contains("verb dig with 1\n", "noun hole in 1\n");
        assertThat(learned.toNoun(new AttachmentCase("dig", "hole", "with", "fork")))
                .isLessThan(0.5);
        assertThat(learned.toNoun(new AttachmentCase("dig", "hole", "in", "lawn")))
                .isGreaterThan(0.5);
    }

    @Test
    void trustsTheFullestLabelledCaseOverThePreposition() {
        Attachment learned = new Attachment(
                "counts", "to-verb cut bread with knife 50\nto-noun eat pizza with ham 2", WordSenses.NONE);

        assertThat(learned.toNoun(new AttachmentCase("eat", "pizza", "with", "ham")))
                .isGreaterThan(0.5);
        assertThat(learned.toNoun(new AttachmentCase("open", "tin", "with", "key")))
                .isLessThan(0.5);
    }
}
