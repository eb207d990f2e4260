package ucsg.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.Direction;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.SpeechNotes;
import ucsg.format.base.ValuePlace;
import ucsg.format.io.Spacing;
import ucsg.format.layers.LayerPlaces;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Token;

/**
 * A glossed example, as the Leipzig rules have it: words, with aligned lines under them, and a translation.
 *
 * @param columns for each word, its cell in each line; the first is the word itself
 * @param translation in its quotes; empty if there is none
 */
public record GlossFigure(List<List<Cell>> columns, String translation, boolean rightToLeft) {
    /** The lines of an example, unless the user names others. */
    private static final List<String> USUAL_LINES = List.of("morphemes", "gloss");
    /** These hold forms of the language, whose capitals are no abbreviations. */
    private static final Pattern FORMS = Pattern.compile("(?i)morph(eme)?s?|mseg|lemma|.*translit.*");
    /** Such as PST, 3SG or 3sg. On its own, I is the pronoun. */
    private static final Pattern ABBREVIATION = Pattern.compile(
            "(?<![\\p{L}\\p{M}])(?:(?!I(?![0-9]))\\p{Lu}|\\p{Lu}{2,}+|(?<=[123])(?:sg|du|pl))(?![\\p{L}\\p{M}])");

    /** A source that has only tokens puts a space before each stop. */
    private static final Pattern SPACED_STOP = Pattern.compile(" (?=[.,;:!?\\p{Pe}])");

    /** A stretch of a cell. */
    record Run(String text, boolean isSmallCapitals) {}

    /** What one line has for one word. */
    public record Cell(String text, boolean isGloss) {
        List<Run> runs() {
            List<Run> runs = new ArrayList<>();
            int reached = 0;
            for (MatchResult found :
                    isGloss ? ABBREVIATION.matcher(text).results().toList() : List.<MatchResult>of()) {
                runs.add(new Run(text.substring(reached, found.start()), false));
                runs.add(new Run(found.group().toUpperCase(Locale.ROOT), true));
                reached = found.end();
            }
            runs.add(new Run(text.substring(reached), false));
            return runs.stream().filter(run -> !run.text().isEmpty()).toList();
        }
    }

    /** The lines to draw unless others are asked for: morphemes and glosses if it has glosses, and otherwise its checked fields. */
    public static List<String> usualLinesOf(AnnotatedSentence sentence, SchemeDefinition scheme) {
        List<String> usual = USUAL_LINES.stream()
                .filter(name -> valuesOf(name, sentence, scheme).isPresent())
                .toList();
        return usual.isEmpty()
                ? Fields.layersIn(scheme).stream()
                        .filter(field -> Fields.checkedIn(sentence, field).isPresent())
                        .map(Layer::name)
                        .filter(name -> valuesOf(name, sentence, scheme).isPresent())
                        .toList()
                : usual;
    }

    /**
     * A sentence with a line for each of some fields. Punctuation that has no values is drawn up to its word.
     *
     * @throws BadInputException if the sentence has no values in one of them
     */
    public static GlossFigure of(
            AnnotatedSentence sentence, List<String> fields, SchemeDefinition scheme, boolean rightToLeft) {
        List<List<String>> lines = fields.stream()
                .map(name -> valuesOf(name, sentence, scheme).orElseThrow(() -> lackOf(name, sentence, scheme)))
                .toList();
        List<Token> tokens = sentence.sentence().tokens();
        IntPredicate isMark = token ->
                !hasLetters(tokens.get(token).text()) && lines.stream().noneMatch(line -> hasLetters(line.get(token)));
        List<List<Cell>> columns = new ArrayList<>();
        int start = 0;
        while (start < tokens.size()) {
            int word = start;
            while (word + 1 < tokens.size() && isMark.test(word)) {
                word++;
            }
            int end = word + 1;
            while (end < tokens.size() && isMark.test(end) && !opensWord(tokens, end)) {
                end++;
            }
            List<Cell> column = new ArrayList<>(List.of(new Cell(
                    Figure.printable(SPACED_STOP
                            .matcher(Spacing.textOf(tokens.subList(start, end)))
                            .replaceAll("")),
                    false)));
            for (int line = 0; line < lines.size(); line++) {
                column.add(new Cell(
                        Figure.printable(lines.get(line).get(word)),
                        !FORMS.matcher(fields.get(line)).matches()));
            }
            columns.add(List.copyOf(column));
            start = end;
        }
        return new GlossFigure(
                columns,
                Figure.printable(SpeechNotes.in(SourceMetadata.fieldsIn(sentence.metadata()))
                        .quotedTranslation()),
                rightToLeft);
    }

    int lines() {
        return columns.get(0).size();
    }

    List<String> words() {
        return columns.stream().map(column -> column.get(0).text()).toList();
    }

    HanForms hanForms() {
        return HanForms.of(String.join("", words())).orElse(HanForms.CHINESE);
    }

    /** Whether most of a text's letters run from right to left. */
    static boolean runsLeftwards(String text) {
        return Direction.AUTOMATIC.isRightToLeft(List.of(text));
    }

    private static boolean opensWord(List<Token> tokens, int mark) {
        return !Spacing.touchesNext(tokens, mark - 1)
                && (Spacing.touchesNext(tokens, mark) || tokens.get(mark).text().matches("[\\p{Ps}\\p{Pi}¿¡]"));
    }

    private static boolean hasLetters(String text) {
        return text.codePoints().anyMatch(Character::isLetterOrDigit);
    }

    /** The checked values, or else the source's; absent if there are none. */
    private static Optional<List<String>> valuesOf(String name, AnnotatedSentence sentence, SchemeDefinition scheme) {
        Layer field = Fields.layersIn(scheme).stream()
                .filter(own -> LabelName.areSame(own.name(), name))
                .findFirst()
                .orElseGet(() -> Fields.named(name));
        return sentence.workIn(field)
                .checked()
                .or(() -> new LayerPlaces(scheme, sheetOf(sentence)).read(field))
                .filter(facts -> !facts.isEmpty())
                .map(facts -> Fields.valuesOf(facts, sentence.sentence().size()));
    }

    private static ValuePlace.Sheet sheetOf(AnnotatedSentence sentence) {
        return new ValuePlace.Sheet(
                SourceMetadata.of(sentence.metadata(), sentence.sentence().words()),
                sentence.sentence().size(),
                List.of());
    }

    private static BadInputException lackOf(String name, AnnotatedSentence sentence, SchemeDefinition scheme) {
        List<String> others = Stream.concat(
                        Fields.layersIn(scheme).stream().map(Layer::name),
                        LayerPlaces.allIn(sheetOf(sentence)).stream().map(ValuePlace::layerName))
                .distinct()
                .filter(other -> valuesOf(other, sentence, scheme).isPresent())
                .toList();
        return new BadInputException("the sentence has no " + name + " that is checked or came with it"
                + (others.isEmpty() ? "" : "; it has " + String.join(", ", others)));
    }
}
