/**
 * Fields: named values on a word or a group, such as a lemma, features or a gloss. Each field is a layer of its own.
 *
 * <p>{@link ucsg.fields.FieldKind} says what a field holds, and {@link ucsg.fields.Fields} finds a scheme's fields and
 * turns their facts into a value for each token.
 *
 * <pre>{@code
 * SchemeDefinition withLemmas = scheme.addLayer(Fields.named("lemma"));
 * List<String> lemmas = Fields.valuesOf(facts, sentence.size());
 * }</pre>
 */
@NullMarked
package ucsg.fields;

import org.jspecify.annotations.NullMarked;
