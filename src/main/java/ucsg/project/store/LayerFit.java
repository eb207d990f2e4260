package ucsg.project.store;

import java.util.List;
import java.util.Map;
import ucsg.annotation.LayerKinds;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.project.store.file.Database;
import ucsg.project.values.ProjectSentence;

/**
 * Keeps the status of the layers that rest on a sentence's groups. While such a layer does not fit them, its annotation
 * stays as it is, but its status has no outcome, and so it counts as unchecked.
 */
final class LayerFit {
    private LayerFit() {}

    /** Call it in a transaction, after a change to a sentence's annotations or spellings. */
    static void update(Database database, long sentence) {
        List<Map.Entry<String, String>> kindsByStep =
                database.list("""
                    SELECT step, content ->> 'kind' FROM status JOIN annotation USING (sentence, step, annotator)
                        WHERE sentence = ? AND step <> 'parse' AND content ->> 'outcome' IS NOT NULL
                    """, row -> Map.entry(row.getString(1), row.getString(2)), sentence);
        for (Map.Entry<String, String> kind : kindsByStep) {
            if (LayerKinds.named(kind.getValue()).restsOnGroups()) {
                ProjectSentence whole = database.first(
                                Sentences.ROWS + "sentence.id = ?",
                                row -> Sentences.sentenceOf(row, LabelTranslation.NONE),
                                sentence)
                        .orElseThrow();
                database.update("""
                    REPLACE INTO status SELECT sentence, step, annotator, iif(? AND NOT disputed, content ->> 'outcome'), disputed
                        FROM status JOIN annotation USING (sentence, step, annotator) WHERE sentence = ? AND step = ?
                    """, whole.isChecked(kind.getKey()), sentence, kind.getKey());
            }
        }
    }
}
