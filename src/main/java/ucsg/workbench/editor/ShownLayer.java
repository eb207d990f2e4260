package ucsg.workbench.editor;

import java.util.List;
import ucsg.project.editing.LayerDraft;
import ucsg.project.values.CheckedAnalysis;

/**
 * A field or a span layer of the sentence on screen.
 *
 * @param sides in a dispute, each different set of facts with all who hold it; otherwise none
 */
public record ShownLayer(LayerDraft draft, List<List<CheckedAnalysis>> sides) {
    public boolean isDisputed() {
        return !sides.isEmpty();
    }
}
