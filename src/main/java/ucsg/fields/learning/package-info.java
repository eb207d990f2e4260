/**
 * Suggests the values of fields, and learns them from checked sentences.
 *
 * <p>One model serves every field. For a word or a group, {@code ValueSource} makes a {@code Choice} among some values,
 * and {@code ChoiceWeights} scores them. Start from {@link ucsg.fields.learning.FieldLearner}.
 *
 * <pre>{@code
 * byte[] learnt = learner.train(examples, Optional.empty(), WordClasses.NONE, done -> {});
 * Suggestions lemmas = learner.suggester(Optional.of(learnt)).suggest(work, sentence, analysis);
 * }</pre>
 */
@NullMarked
package ucsg.fields.learning;

import org.jspecify.annotations.NullMarked;
