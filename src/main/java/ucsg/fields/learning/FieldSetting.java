package ucsg.fields.learning;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import ucsg.annotation.Layer;
import ucsg.encoder.Encoder;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.lexicon.Lexicon;
import ucsg.lexicon.WordSenses;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;

/**
 * What a field's model is for, and what it may lean on.
 *
 * @param senses WordNet's labels, which show which values are words and which are base forms
 * @param frequency a word's count in the pack's dictionary
 * @param encoder loads the encoder, and gives none if that fails
 */
public record FieldSetting(
        Layer field, WordSenses senses, ToLongFunction<String> frequency, Supplier<Optional<Encoder>> encoder) {
    public static FieldSetting of(Layer field, Lexicon lexicon, Supplier<Optional<Encoder>> encoder) {
        return new FieldSetting(field, lexicon.senses(), lexicon.dictionary()::countOf, encoder);
    }

    FieldSetting withoutLexicon() {
        return new FieldSetting(field, WordSenses.NONE, word -> 0, encoder);
    }

    FieldKind kind() {
        return (FieldKind) field.kind();
    }

    /** Whether it is the field of lemmas, which a pack may bring. */
    boolean holdsLemmas() {
        return field.equals(Fields.named(Fields.LEMMA));
    }

    boolean holdsFeatures() {
        return field.equals(Fields.named(Fields.FEATURES));
    }

    /** The groups that are its units; empty if words are. */
    Optional<List<Group>> groupsOf(Analysis analysis) {
        return kind().ofGroups() ? Optional.of(analysis.groups()) : Optional.empty();
    }

    ValueSource sourceOver(ValueMemory checked, List<String> headPairs) {
        return kind().values() == FieldKind.Values.TEXT
                ? new EditedValues(checked, this)
                : new KnownValues(checked, kind().values() == FieldKind.Values.PAIRS, headPairs, holdsFeatures());
    }
}
