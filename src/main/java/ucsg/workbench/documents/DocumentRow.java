package ucsg.workbench.documents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ucsg.project.Project;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.SentenceFilter;
import ucsg.workbench.session.Wording;

/**
 * A document as the list shows it.
 *
 * @param number its place among all the documents, from 1
 * @param label its name, without the folders that all imported names share
 * @param checked how many of its sentences are checked, by step
 */
record DocumentRow(DocumentEntry document, int number, String label, int sentences, Map<String, Integer> checked) {
    /** A row for each of a project's documents. The counts come from the index of statuses, so no sentence is read. */
    static List<DocumentRow> allIn(Project project) {
        Map<Long, Integer> sizes = project.sentences().list(SentenceFilter.ALL).countsByDocument();
        Map<String, Map<Long, Integer>> byStep = new HashMap<>();
        for (String step : project.steps()) {
            byStep.put(
                    step,
                    project.sentences()
                            .list(new SentenceFilter(SentenceFilter.Status.CHECKED, "", step))
                            .countsByDocument());
        }
        List<DocumentEntry> documents = project.documents().list();
        String shared = sharedFolderOf(documents);
        List<DocumentRow> rows = new ArrayList<>();
        for (DocumentEntry document : documents) {
            Map<String, Integer> checked = new HashMap<>();
            byStep.forEach((step, counts) -> checked.put(step, counts.getOrDefault(document.id(), 0)));
            String name = document.name();
            rows.add(new DocumentRow(
                    document,
                    rows.size() + 1,
                    name.startsWith(shared) ? name.substring(shared.length()) : name,
                    sizes.getOrDefault(document.id(), 0),
                    checked));
        }
        return rows;
    }

    long id() {
        return document.id();
    }

    private static String sharedFolderOf(List<DocumentEntry> documents) {
        return documents.stream()
                .map(document -> folderOf(document.importedName()))
                .filter(folder -> !folder.isEmpty())
                .reduce((one, other) -> {
                    int end = Arrays.mismatch(one.toCharArray(), other.toCharArray());
                    return end < 0 ? one : folderOf(one.substring(0, end));
                })
                .orElse("");
    }

    private static String folderOf(String path) {
        return path.substring(0, path.length() - Wording.fileName(path).length());
    }
}
