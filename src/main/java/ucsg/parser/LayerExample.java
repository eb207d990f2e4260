package ucsg.parser;

import java.util.List;
import ucsg.annotation.Fact;
import ucsg.syntax.Analysis;

/**
 * A sentence that is checked in one further layer, as training sees it. Labels are given by their identities.
 *
 * @param known its checked tags and groups, or else the model's under any tags that its source gave
 * @param sure whether the known tags are an annotator's or the source's
 * @param guessed the tags and groups that a model gave it without having seen it, and so like those of new text
 */
public record LayerExample(List<String> words, Analysis known, boolean sure, Analysis guessed, List<Fact> facts) {}
