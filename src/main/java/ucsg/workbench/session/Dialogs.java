package ucsg.workbench.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.base.Format;
import ucsg.format.io.Source;
import ucsg.pack.Progress;
import ucsg.project.values.NewDocument;

/** What a view model may ask of the user. Each method returns when the user has answered. */
public interface Dialogs {
    /**
     * What to export.
     *
     * @param notation how to write tags, if not as the scheme does
     * @param keepsSource whether to write even those details of the sources that change the format's usual shape
     * @param fileEach whether to write a file for each document
     * @param notes whether to add the notes
     * @param annotators whether to add the names of those who checked the sentences and wrote the notes
     * @param documents a filter that chooses them; blank for all
     */
    record ExportChoice(
            Format format,
            boolean all,
            Optional<String> notation,
            boolean keepsSource,
            boolean fileEach,
            String documents,
            boolean notes,
            boolean annotators) {}

    /**
     * What to import.
     *
     * @param scheme the project's, with any labels that the documents add
     */
    record ImportChoice(List<NewDocument> documents, SchemeDefinition scheme) {}

    void error(String title, String message);

    void inform(String title, String message);

    /** Offers some answers, and Cancel. The first is the default. */
    Optional<String> choose(String title, String message, String... answers);

    /** Offers some options, each with a name and a line that explains it. The first is the default. */
    <T> Optional<T> pick(
            String title, String question, List<T> options, Function<T, String> name, Function<T, String> detail);

    /** Shows a form, and says whether the user pressed the button with the verb. */
    boolean fill(String title, String verb, List<FormField> fields);

    /** Runs a job off the window's thread, with a progress bar if it is slow. Empty if the user cancels it. */
    <T> Optional<T> await(String title, Function<Progress, T> job);

    /**
     * Previews sources, and gives what the user chose to import of them.
     *
     * @param withGroups whether their groups are kept as checked, unless the user says otherwise
     */
    Optional<ImportChoice> previewImport(List<Source> sources, boolean withGroups, Session session);

    Optional<ExportChoice> exportChoice(Exportable project, Format usual, List<String> notations);
}
