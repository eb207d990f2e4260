package ucsg.project;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import ucsg.annotation.AnnotatedSentence;
import ucsg.format.CorpusReader;
import ucsg.format.Document;
import ucsg.format.ReadOptions;
import ucsg.format.io.Source;
import ucsg.pack.EncoderSource;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.editing.Draft;
import ucsg.project.store.file.Database;
import ucsg.project.values.NewDocument;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.GroupType;

/** The shipped pack, loaded once, and small documents for it. */
public final class Texts {
    public static final Pack PACK = Pack.load("english");
    public static final GroupType NG = new GroupType("ng");
    public static final GroupType VG = new GroupType("vg");

    private Texts() {}

    public static Document read(String text) {
        return new CorpusReader(PACK.scheme(), PACK.segmenter())
                .read(Source.text("story.txt", text), ReadOptions.DETECT);
    }

    /** A new project that holds a text, to check. */
    /** It has no encoder, whose 8-bit vectors, and so whose close calls, differ from one processor to another. */
    public static Project project(Path file, String text) {
        Project project = Project.create(file, "english", "ann");
        project.additions().setEncoder(EncoderSource.NONE);
        project.add(List.of(NewDocument.unchecked(read(text))), Progress.IGNORED);
        return project;
    }

    public static List<ProjectSentence> sentencesOf(Project project, SentenceFilter filter) {
        List<ProjectSentence> sentences = new ArrayList<>();
        project.sentences().forEach(filter, sentences::add);
        return sentences;
    }

    public static ProjectSentence sentenceAt(Project project, int index) {
        return sentencesOf(project, SentenceFilter.ALL).get(index);
    }

    public static Draft draft(ProjectSentence sentence) {
        return new Draft(PACK.model(), sentence.sentence(), sentence.annotation());
    }

    public static ProjectSentence accepted(ProjectSentence sentence) {
        return sentence.with(draft(sentence).accepted().after(Duration.ofSeconds(2)));
    }

    public static void accept(Project project, int index) {
        ProjectSentence sentence = sentenceAt(project, index);
        project.change("accept", sentence, accepted(sentence));
    }

    /** Adds sentences in the brackets format as checked, as if they had been typed plain. */
    public static void addChecked(Project project, String brackets) {
        NewDocument tagged = NewDocument.checked(read(brackets), PACK.model());
        List<AnnotatedSentence> plain = tagged.sentences().stream()
                .map(each -> AnnotatedSentence.of(each.sentence().untagged()).with(each.annotation()))
                .toList();
        project.add(List.of(new NewDocument(tagged.name(), tagged.text(), plain)), Progress.IGNORED);
    }

    /** Keeps everyone else from committing until the result is closed. */
    public static AutoCloseable holdWrites(Path file) {
        Database database = Database.open(file);
        database.script("BEGIN IMMEDIATE");
        return database;
    }

    /** Overwrites the second half of a file. */
    public static void damage(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, bytes.length / 2, bytes.length, (byte) 7);
        Files.write(file, bytes);
    }

    /** Overwrites the first page of a table. */
    public static void damageTable(Path file, String table) throws IOException {
        long page;
        int size;
        try (Database database = Database.open(file)) {
            page = database.number("SELECT rootpage FROM sqlite_schema WHERE name = ?", table);
            size = (int) database.number("PRAGMA page_size");
        }
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
            bytes.seek((page - 1) * size);
            bytes.write(new byte[size]);
        }
    }

    /** Runs SQL on a project from outside. */
    public static void sql(Path file, String sql) {
        try (Database database = Database.open(file)) {
            database.script(sql);
        }
    }

    /** Makes every write to a project fail, as a full disk does, or lets them succeed again. */
    public static void refuseWrites(Path file, boolean refuse) {
        sql(
                file,
                refuse
                        ? "CREATE TRIGGER refusal BEFORE INSERT ON change BEGIN SELECT RAISE(ABORT, 'no room'); END"
                        : "DROP TRIGGER refusal");
    }

    /** A sentence with one more note on the whole of it. */
    public static ProjectSentence noted(ProjectSentence sentence, String author, String text) {
        return sentence.with(
                sentence.note().with(NoteThread.start(NoteTarget.sentence(sentence.sentence()), author, text)));
    }

    /** Each thread of a sentence in a line, such as {@code (closed) “gulls” Ben: Which? / ann: These.} */
    public static List<String> notesOn(ProjectSentence sentence) {
        return sentence.note().written().stream()
                .map(thread ->
                        ((thread.isOpen() ? "" : "(closed) ") + thread.target().wordingIn(sentence)).strip() + " "
                                + thread.messages().stream()
                                        .map(message -> message.author() + ": " + message.text())
                                        .collect(Collectors.joining(" / ")))
                .map(String::strip)
                .toList();
    }

    public static List<String> notesIn(Project project) {
        return project.sentences().withNotes().stream()
                .flatMap(sentence -> notesOn(sentence).stream())
                .toList();
    }
}
