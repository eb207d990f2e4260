package ucsg.project.release;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ucsg.project.Project;
import ucsg.project.values.NewDocument;
import ucsg.project.values.TextWithoutSpaces;

/**
 * The SHA-256 digests that identify a document outside its project.
 *
 * @param exact that of the text as it was imported
 * @param normalised that of the text with composed accents, and without white space or byte-order marks
 * @param otherLineEnds the exact digests that the text would have with each kind of line end
 */
public record Fingerprint(String exact, String normalised, List<String> otherLineEnds) {
    /** Those of all the documents that a project has held, removed ones too, by their ids. */
    public static Map<Long, Fingerprint> allIn(Project project) {
        Map<Long, Fingerprint> all = new HashMap<>();
        project.documents()
                .all()
                .forEach(document ->
                        all.put(document.id(), of(project.documents().textOf(document.id()))));
        return all;
    }

    private static Fingerprint of(String text) {
        return new Fingerprint(
                NewDocument.digestOf(text),
                TextWithoutSpaces.digestOf(Normalizer.normalize(text.replace("\uFEFF", ""), Normalizer.Form.NFC)),
                Stream.of("\n", "\r\n", "\r")
                        .map(end -> NewDocument.digestOf(text.replaceAll("\r\n?|\n", end)))
                        .toList());
    }
}
