package ucsg.workbench.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.links.Links;
import ucsg.syntax.Group;

/**
 * All the fields of one sentence at one moment.
 *
 * @param rows the words, or the groups and the words outside them if nothing in the table is about single words
 */
public record ShownFields(ShownSentence sentence, List<ShownField> fields, List<Group> rows) {
    static ShownFields of(ShownSentence sentence, LayerEditor layers) {
        SchemeDefinition scheme = sentence.draft().model().scheme().definition();
        List<ShownField> fields = Fields.layersIn(scheme).stream()
                .flatMap(field -> layers.of(sentence, field.step()).stream())
                .map(layer -> new ShownField(sentence, layer))
                .toList();
        boolean ofGroups = fields.stream().allMatch(field -> field.kind().ofGroups())
                && !Links.layerIn(scheme).equals(Optional.of(Links.BETWEEN_WORDS));
        return new ShownFields(
                sentence,
                fields,
                ofGroups
                        ? sentence.analysis().cover()
                        : IntStream.range(0, sentence.size())
                                .mapToObj(Group::outside)
                                .toList());
    }

    public Optional<ShownField> field(String step) {
        return fields.stream().filter(field -> field.step().equals(step)).findFirst();
    }

    /** The row that has a token; past the end, the last. */
    public int rowOf(int token) {
        int row = 0;
        while (row + 1 < rows.size() && rows.get(row).end() <= token) {
            row++;
        }
        return row;
    }
}
