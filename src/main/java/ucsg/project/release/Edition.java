package ucsg.project.release;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.format.io.Spacing;
import ucsg.project.Project;
import ucsg.project.store.ProjectSettings;
import ucsg.project.team.MarkdownTable;

/**
 * What a release is published as. A project remembers it for the next release.
 *
 * @param name the corpus's name; empty for that of the project's file
 * @param version empty if it has none
 * @param licence that of the corpus as a whole, which its documents' own may narrow; empty if none is stated
 */
public record Edition(String name, String version, String licence) {
    public Edition {
        name = name.strip();
        version = version.strip();
        licence = licence.strip();
    }

    /** The one that a project remembers. */
    public static Edition of(Project project) {
        List<String> lines =
                List.of((project.settings().get(ProjectSettings.Setting.RELEASE).orElse("") + "\n\n").split("\n", -1));
        return new Edition(lines.get(0), lines.get(1), lines.get(2));
    }

    /** Writes to the project only if it remembers another. */
    public void rememberIn(Project project) {
        if (!equals(of(project))) {
            project.settings()
                    .set(
                            ProjectSettings.Setting.RELEASE,
                            Optional.of(Stream.of(name, version, licence)
                                    .map(Spacing::onOneLine)
                                    .collect(Collectors.joining("\n"))));
        }
    }

    /** What a data card starts with. */
    String heading(Project project) {
        return DataCard.headingOf(1, name.isEmpty() ? project.name() : name)
                + (version.isEmpty() && licence.isEmpty() ? "" : "\n")
                + (version.isEmpty() ? "" : "- Version: " + MarkdownTable.escaped(version) + "\n")
                + (licence.isEmpty() ? "" : "- Licence: " + MarkdownTable.escaped(licence) + "\n");
    }
}
