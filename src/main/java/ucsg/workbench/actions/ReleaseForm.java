package ucsg.workbench.actions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.format.Formats;
import ucsg.format.base.Format;
import ucsg.project.Project;
import ucsg.project.release.Edition;
import ucsg.project.release.Release;
import ucsg.project.release.Split;
import ucsg.project.values.DocumentEntry;
import ucsg.workbench.session.FormField;

/** What the window asks before a release. The name, version and licence start as they were last given. */
final class ReleaseForm {
    private final Project project;
    private final FormField name;
    private final FormField version;
    private final FormField licence;
    private final FormField percents = FormField.typed("Train/dev/test in percent", Split.USUAL, Split.USUAL);
    private final FormField seed = FormField.typed("Seed", "1", "1");
    private final FormField format;
    private final FormField balance;

    ReleaseForm(Project project) {
        this.project = project;
        Edition last = Edition.of(project);
        name = FormField.typed("Name", project.name(), last.name());
        version = FormField.typed("Version", "Such as 1.0", last.version());
        licence = FormField.typed("Licence", "Such as CC BY 4.0", last.licence());
        format = FormField.among(
                "Format",
                Stream.concat(Stream.of(Release.usualFormatOf(project)), Formats.writable().stream())
                        .distinct()
                        .map(Format::toString)
                        .toList());
        balance = FormField.among(
                "Balance the parts by",
                Stream.concat(
                                Stream.of("No field"),
                                DocumentEntry.fieldsOf(project.documents().list()).stream())
                        .toList());
    }

    /** A field to balance by is offered only if the documents have any. */
    List<FormField> fields() {
        return Stream.concat(
                        Stream.of(name, version, licence, percents, seed, format),
                        Stream.of(balance).filter(any -> balance.options().size() > 1))
                .toList();
    }

    /** What the form says now. The project remembers its edition at once, so nothing need be typed again if the release fails. */
    Release release() {
        Split split = Split.of(seed.number(1), percents.text())
                .balancedBy(balance.choice() == 0 ? "" : balance.value().get());
        Edition edition = new Edition(name.text(), version.text(), licence.text());
        if (!project.isReadOnly()) {
            edition.rememberIn(project);
        }
        return new Release(split, Formats.named(format.text()).orElseThrow(), Optional.of(edition));
    }
}
