package ucsg.project.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fault.InputException;
import ucsg.fault.Position;
import ucsg.format.Document;
import ucsg.format.ReadingReport;
import ucsg.format.layers.LayerPlaces;
import ucsg.format.layers.LayerReading;
import ucsg.lexicon.Example;
import ucsg.parser.Model;
import ucsg.syntax.Group;
import ucsg.syntax.Sentence;

/**
 * A document on its way into a project.
 *
 * @param text what the tokens' offsets point into
 * @param opinions the work whose authors the source names. It stands in place of the sentences' own in the same steps
 * @param findings how it was read, if it brings checked work from a file
 */
public record NewDocument(
        String name,
        String text,
        List<AnnotatedSentence> sentences,
        List<Opinion> opinions,
        Optional<ReadingReport> findings) {
    /** What a named annotator checked in one step of the sentence with this index. */
    public record Opinion(int sentence, String annotator, Annotation work) {}

    public NewDocument {
        sentences = List.copyOf(sentences);
        opinions = List.copyOf(opinions);
    }

    /** A document whose work, if it has any, is the importer's. */
    public NewDocument(String name, String text, List<AnnotatedSentence> sentences) {
        this(name, text, sentences, List.of(), Optional.empty());
    }

    /** A document's sentences, unchecked. */
    public static NewDocument unchecked(Document document) {
        return of(document, entry -> {
            AnnotatedSentence open =
                    entry.withoutWork().with(Annotation.open(entry.annotation().decisions()));
            for (Annotation step : entry.annotations().values()) {
                if (!step.step().equals(ParseLayers.STEP) && !step.isChecked()) {
                    open = open.with(step);
                }
            }
            return open;
        });
    }

    /**
     * A document's sentences, with its groups and other layers as checked. The model settles the tags that it leaves open. Where only
     * some sentences have groups, the others are unchecked.
     */
    public static NewDocument checked(Document document, Model model) {
        boolean hasFurtherLayers = !model.scheme().definition().furtherLayers().isEmpty();
        NewDocument checked = of(document, entry -> {
            if (entry.annotation().groups().isEmpty()
                    && (document.findings().grouped() || document.findings().mayBeUnstarted() || hasFurtherLayers)) {
                return entry;
            }
            List<Group> groups = entry.annotation()
                    .groups()
                    .orElseThrow(() -> new InputException(
                            new Position(document.name(), entry.line()),
                            "expected word groups to keep as checked, but the sentence has none"));
            return entry.with(imported(entry.sentence(), groups, model));
        });
        List<Opinion> opinions = new ArrayList<>();
        for (int i = 0; i < checked.sentences.size(); i++) {
            AnnotatedSentence sentence = checked.sentences.get(i);
            for (Map.Entry<String, List<Annotation>> opinion :
                    document.opinions().get(i).entrySet()) {
                for (Annotation work : opinion.getValue()) {
                    opinions.add(new Opinion(
                            i,
                            opinion.getKey(),
                            work.groups()
                                    .map(groups ->
                                            sentence.annotation().groups().equals(Optional.of(groups))
                                                    ? sentence.annotation()
                                                    : imported(sentence.sentence(), groups, model))
                                    .orElse(work)));
                }
            }
        }
        return new NewDocument(
                checked.name, checked.text, checked.sentences, opinions, Optional.of(document.findings()));
    }

    private static Annotation imported(Sentence read, List<Group> groups, Model model) {
        // Where tags are optional, the parser's guesses must not be mistaken for the file's.
        Sentence sentence = model.scheme().tagSet().contains(SchemeDefinition.NO_TAG)
                ? new Sentence(read.tokens().stream()
                        .map(token -> token.tags().isEmpty() ? token.withTags(List.of(SchemeDefinition.NO_TAG)) : token)
                        .toList())
                : read;
        return Annotation.imported(
                sentence.tokens().stream().allMatch(token -> token.tags().size() == 1)
                        ? Example.withFirstTags(sentence, groups).analysis()
                        : model.settle(sentence, groups));
    }

    /** Everyone whom these documents name, in order of their names. */
    public static List<String> annotatorsOf(List<NewDocument> documents) {
        return documents.stream()
                .flatMap(document -> document.opinions.stream())
                .map(Opinion::annotator)
                .distinct()
                .sorted()
                .toList();
    }

    /** Its sentences, and then each again with each opinion on it. */
    public Stream<AnnotatedSentence> everyonesWork() {
        return Stream.concat(
                sentences.stream(),
                opinions.stream()
                        .map(opinion -> sentences.get(opinion.sentence()).with(opinion.work())));
    }

    /** The same document, with some further layers no longer checked. What a field or a span layer had becomes decisions. */
    public NewDocument withUnchecked(List<Layer> layers) {
        if (layers.isEmpty()) {
            return this;
        }
        List<AnnotatedSentence> open = new ArrayList<>(sentences);
        for (Layer layer : layers) {
            open.replaceAll(sentence -> sentence.workIn(layer)
                    .checked()
                    .map(facts -> sentence.with(new Annotation(
                            List.of(LayerReading.workOf(
                                    layer,
                                    LayerPlaces.canHold(layer) ? facts : List.of(),
                                    sentence.sentence().size(),
                                    false)),
                            Effort.NONE,
                            false)))
                    .orElse(sentence));
        }
        return new NewDocument(
                name,
                text,
                open,
                opinions.stream()
                        .filter(opinion -> layers.stream()
                                .noneMatch(layer ->
                                        layer.step().equals(opinion.work().step())))
                        .toList(),
                findings);
    }

    /** The same document, with all its work as the importer's. */
    public NewDocument withoutNames() {
        return new NewDocument(name, text, sentences, List.of(), findings);
    }

    private static NewDocument of(Document document, UnaryOperator<AnnotatedSentence> work) {
        return new NewDocument(
                document.name(),
                document.text(),
                document.entries().stream().map(work).toList());
    }

    /** The text's SHA-256, by which a second import of it is known. */
    public String digest() {
        return digestOf(text);
    }

    public static String digestOf(String text) {
        return HexFormat.of().formatHex(newDigest().digest(text.getBytes(UTF_8)));
    }

    static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java has SHA-256", e);
        }
    }
}
