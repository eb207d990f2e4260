package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import ucsg.pack.EncoderSource;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.NewDocument;

class ListingDocumentsTest extends WindowFixture {
    @Test
    void documentsAreDescribedRenamedMovedAndChosenByKey() throws IOException {
        try (Project project = Project.create(file(), "english", "Asha")) {
            project.additions().setEncoder(EncoderSource.NONE);
            for (String word : List.of("Gulls", "Boats", "Seals")) {
                NewDocument text = NewDocument.unchecked(Texts.read(word + " came. " + word + " went."));
                project.add(
                        List.of(new NewDocument("texts/" + word + ".txt", text.text(), text.sentences())),
                        Progress.IGNORED);
            }
            Texts.accept(project, 2);
        }
        start(Optional.of(file()));
        keys("Shortcut+B");
        awaitText("#documents-summary", "3 documents, 6 sentences");
        keys("Down Shift+Down V");
        write("genre");
        keys("Enter");
        write("news");
        keys("Enter Esc R Shortcut+A");
        write("Colony");
        keys("Enter Shortcut+Up");
        awaitDocuments("texts/Gulls.txt ", "Colony news", "texts/Boats.txt news");
        awaitText("#documents .table-cell", "Boats.txt");

        keys("O Enter");
        awaitDocuments("texts/Boats.txt news", "Colony news", "texts/Gulls.txt ");
        keys("Shortcut+Z");
        awaitDocuments("texts/Gulls.txt ", "Colony news", "texts/Boats.txt news");

        keys("Shortcut+F");
        write("genre=news");
        awaitText("#documents-summary", "2 of 3 documents");
        keys("Enter L");
        awaitText("#listed-documents", "genre=news");
        assertThat(strip()).contains("Seals", "came");
        keys("Enter Enter");
        assertThat(strip()).contains("Boats", "went");

        keys("Shortcut+Shift+F");
        write("Every");
        keys("Enter");
        await(() -> nodes("#listed-documents").isEmpty());

        answers.add(folder.resolve("some.txt"));
        keys("Shortcut+E");
        await(() -> !nodes("#export-documents").isEmpty());
        robot.interact(() -> ((TextField) nodes("#export-documents").get(0)).setText("colony"));
        awaitText(".root", "Export 2 checked sentences");
        keys("Enter");
        awaitText(".root", "Exported 2 sentences");
        assertThat(Files.readString(folder.resolve("some.txt")))
                .contains("Seals")
                .doesNotContain("Boats");
    }

    private void awaitDocuments(String... expected) {
        await(() -> openProject().session().project().documents().list().stream()
                .map(one -> one.name() + " " + one.value("genre"))
                .toList()
                .equals(List.of(expected)));
    }
}
