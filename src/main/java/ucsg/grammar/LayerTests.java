package ucsg.grammar;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.lexicon.SearchFolding;
import ucsg.spans.Spans;
import ucsg.syntax.BadInputException;

/** Reads the tests of a search pattern that are written {@code name=value}. The name is a {@link LayerTerm}. */
record LayerTests(SchemeDefinition scheme) {
    private static final String LETTER = "[\\p{L}\\p{M}\\p{N}]";
    private static final String IN_NAME = "(?:" + LETTER + "|-(?!>))";
    private static final String IN_VALUE = "(?:" + IN_NAME + "|[,'’])";
    private static final String PAIR = LETTER + IN_NAME + "*+(?:\\[\\w++])?";
    private static final String QUOTED = "\"(?:\\\\.|[^\"\\\\])++\"";

    /** The value that stands for any. */
    private static final String ANY = ".";

    /** The regular expression for one test. The scheme's own names and labels may hold signs such as {@code _}. */
    String form() {
        List<Layer> layers = LayerTerm.layersIn(scheme);
        String names = Lexeme.choiceOf(layers.stream().map(Layer::name), "(?:\\." + PAIR + ")?");
        String labels =
                Lexeme.choiceOf(layers.stream().flatMap(layer -> labelsOf(layer).stream()), "(?!" + IN_VALUE + ")");
        return "(?iu:" + names + PAIR + ")=(?iu:" + QUOTED + "|" + labels + "@?" + IN_VALUE + "++|\\.)?";
    }

    boolean hasSpans() {
        return !Spans.layersIn(scheme).isEmpty();
    }

    /**
     * The test that a lexeme stands for.
     *
     * @param lists gives the words of a word list, by its name
     * @throws BadInputException if the scheme lacks its layer or label
     */
    TokenTest.HasValue read(String written, Function<String, Set<String>> lists) {
        String name = written.substring(0, written.indexOf('='));
        String value = written.substring(name.length() + 1);
        LayerTerm term = LayerTerm.named(name, scheme);
        if (value.isEmpty()) {
            throw new BadInputException(
                    "expected a value after " + written + ", with no space; " + written + ANY + " takes any");
        }
        if (value.equals(ANY)) {
            return new TokenTest.HasValue(
                    term, label -> term.valuesIn(label).findAny().isPresent());
        }
        String plain = value.startsWith("\"") ? Lexeme.unescaped(value.substring(1, value.length() - 1)) : value;
        Optional<LabelKind> kind = term.layer().labels();
        if (kind.isPresent() && !value.startsWith("@")) {
            return new TokenTest.HasValue(
                    term, scheme.required(kind.get(), plain).name()::equals);
        }
        Set<String> wanted = (value.startsWith("@") ? lists.apply(value.substring(1)) : Set.of(plain))
                .stream().map(SearchFolding::of).collect(Collectors.toSet());
        return new TokenTest.HasValue(term, label -> term.valuesIn(label).anyMatch(wanted::contains));
    }

    private List<String> labelsOf(Layer layer) {
        return layer.labels().stream()
                .flatMap(kind -> scheme.inUse(kind).stream())
                .map(SchemeLabel::name)
                .toList();
    }
}
