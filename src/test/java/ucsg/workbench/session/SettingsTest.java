package ucsg.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    @Test
    void fileDialogsStartBesideTheUsersProjectUntilAFolderIsChosen(@TempDir Path home) throws IOException {
        Settings settings = new Settings(home.resolve("settings"));
        Path corpus = Files.createDirectory(home.resolve("corpus"));
        settings.opened(settings.folder().resolve("sample.ucsg"));
        assertThat(settings.startingFolder()).isEqualTo(Path.of(System.getProperty("user.home")));

        settings.opened(corpus.resolve("news.ucsg"));
        assertThat(settings.startingFolder()).isEqualTo(corpus);

        settings.choseIn(home);
        assertThat(settings.startingFolder()).isEqualTo(home);
    }
}
