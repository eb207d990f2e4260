package ucsg.links;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.syntax.BadInputException;

/** The two layers of links, of which a scheme has at most one, and the ways to find them. */
public final class Links {
    /** The name of the layer, and of its step, in either kind. */
    public static final String NAME = "links";

    public static final Layer BETWEEN_WORDS = new Layer(NAME, new WordLinkKind());
    public static final Layer BETWEEN_GROUPS = new Layer(NAME, new GroupLinkKind());

    private Links() {}

    /** A link from a token to its head, or to {@link Fact#ROOT}. */
    public static Fact link(Layer layer, String relation, int token, int head) {
        return new Fact(layer, relation, token, token + 1, head);
    }

    /** The scheme's layer of links, if it has one. */
    public static Optional<Layer> layerIn(SchemeDefinition scheme) {
        for (Layer layer : scheme.furtherLayers()) {
            if (layer.kind() instanceof LinkKind) {
                return Optional.of(layer);
            }
        }
        return Optional.empty();
    }

    /** The work on a sentence's links, checked or not, if there is any. */
    public static Optional<LayerWork> workIn(AnnotatedSentence sentence) {
        return Optional.ofNullable(sentence.annotations().get(NAME))
                .map(step -> step.layers().get(0));
    }

    /** A sentence's checked links. Those between groups do not count while they do not fit its checked groups. */
    public static Optional<List<Fact>> checkedIn(AnnotatedSentence sentence) {
        return workIn(sentence).flatMap(work -> sentence.fittingFactsIn(work.layer()));
    }

    /**
     * The scheme with a layer of links, and with these relations if the layer is new to it.
     *
     * @throws BadInputException if it has links of the other kind
     */
    public static SchemeDefinition addedTo(SchemeDefinition scheme, Layer layer, List<SchemeLabel> relations) {
        Optional<Layer> present = layerIn(scheme);
        if (present.isEmpty()) {
            return scheme.addLayer(layer).including(SchemeDefinition.of(relations));
        }
        if (!present.get().equals(layer)) {
            throw new BadInputException("the scheme has links between " + unitsOf(present.get())
                    + ", and cannot also have links between " + unitsOf(layer));
        }
        return scheme;
    }

    /**
     * The layer that links "words" or "groups".
     *
     * @throws BadInputException for any other name
     */
    public static Layer between(String units) {
        return Stream.of(BETWEEN_WORDS, BETWEEN_GROUPS)
                .filter(layer -> unitsOf(layer).equalsIgnoreCase(units))
                .findFirst()
                .orElseThrow(() -> new BadInputException("expected words or groups, but found " + units));
    }

    /** What a layer links: "words" or "groups". */
    public static String unitsOf(Layer layer) {
        return layer.equals(BETWEEN_GROUPS) ? "groups" : "words";
    }

    /** Whether a token has no letter or digit, so that it may go unlinked where groups are linked. */
    public static boolean isPunctuation(String word) {
        return word.codePoints().noneMatch(Character::isLetterOrDigit);
    }
}
