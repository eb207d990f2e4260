package ucsg.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.format.CorpusWriter;
import ucsg.format.Formats;
import ucsg.format.base.DocumentFields;
import ucsg.format.base.Format;
import ucsg.pack.Progress;
import ucsg.project.exchange.Export;
import ucsg.project.search.Search;
import ucsg.project.team.Merge;
import ucsg.project.team.MergeReport;
import ucsg.project.team.Shares;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.DocumentFilter;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SearchScope;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.SentenceList;

class DocumentsTest {
    private static final String CONLLU = """
        # newdoc id = harbour
        # meta::genre = news
        # meta::author = Lee
        # sent_id = h1
        1\tGulls\t_\t_\tNN2\t_\t_\t_\t_\tUcsgGroup=B-ng

        # sent_id = h2
        1\tBoats\t_\t_\tNN2\t_\t_\t_\t_\tUcsgGroup=B-ng

        """;

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void importThree() {
        project = Project.create(folder.resolve("main.ucsg"), "english", "Asha");
        Stream.of("a", "b", "c")
                .forEach(name -> add(
                        name + ".txt", "[ng " + name + "/ZZ0] [vg came/VVD]\n[ng " + name + "/ZZ0] [vg went/VVD]\n"));
    }

    @AfterEach
    void close() {
        project.close();
    }

    @Test
    void theOrderGovernsListsNumbersSearchAndExportWhileIdsStay() {
        List<String> before = idsIn(exported(Formats.CONLLU, ""));
        project.editDocuments().reorder(List.of(3L, 1L, 2L));
        add("d.txt", "[ng d/ZZ0] [vg came/VVD]\n");

        SentenceList all = project.sentences().list(SentenceFilter.ALL);
        assertThat(Arrays.stream(all.positions())
                        .mapToObj(position -> project.sentences().at(position).orElseThrow()))
                .allSatisfy(
                        one -> assertThat(project.sentences().numberOf(one)).isEqualTo(all.placeOf(one.position()) + 1))
                .extracting(ProjectSentence::text)
                .containsExactly("c came", "c went", "a came", "a went", "b came", "b went", "d came");
        assertThat(firstWordsFound("")).containsExactly("c", "a", "b", "d");
        assertThat(exported(Formats.BRACKETS, "").lines().map(line -> line.substring(4, 5)))
                .containsExactly("c", "c", "a", "a", "b", "b", "d");
        assertThat(idsIn(exported(Formats.CONLLU, "")).subList(0, 6))
                .containsExactly(
                        before.get(4), before.get(5), before.get(0), before.get(1), before.get(2), before.get(3));

        project.undo();
        assertThat(firstWordsFound("")).containsExactly("a", "b", "c", "d");
    }

    @Test
    void anyRunOfMovesAndUndosGivesTheOrderOfAPlainList() {
        Random random = new Random(1);
        Deque<List<Long>> states = new ArrayDeque<>(List.of(List.of(1L, 2L, 3L)));
        try (Project other = Project.openToRead(project.file())) {
            for (int step = 0; step < 30; step++) {
                List<Long> some = new ArrayList<>(states.peek());
                Collections.shuffle(some, random);
                List<Long> moved = some.subList(0, 2 + random.nextInt(2));
                Iterator<Long> next = moved.iterator();
                List<Long> after = states.peek().stream()
                        .map(id -> moved.contains(id) ? next.next() : id)
                        .toList();
                if (states.size() > 1 && random.nextInt(3) == 0) {
                    project.undo();
                    states.pop();
                } else {
                    project.editDocuments().reorder(moved);
                    if (!after.equals(states.peek())) {
                        states.push(after);
                    }
                }
                assertThat(other.documents().list())
                        .extracting(DocumentEntry::id)
                        .isEqualTo(states.peek());
                assertThat(Arrays.stream(other.sentences()
                                        .list(SentenceFilter.ALL)
                                        .positions())
                                .map(ProjectSentence::documentAt)
                                .distinct())
                        .isEqualTo(states.peek());
            }
        }
    }

    @Test
    void aNameShowsEverywhereAndComesBackOnUndo() {
        project.editDocuments().rename(2, " Tide\ntables ");
        assertThat(Texts.sentenceAt(project, 2).document()).isEqualTo("Tide tables");
        assertThat(exported(Formats.CONLLU, "tide"))
                .startsWith("# newdoc id = Tide tables\n")
                .doesNotContain("a.txt");
        assertThat(project.undo().orElseThrow().isOfSentences()).isFalse();
        assertThat(names(project)).containsExactly("a.txt", "b.txt", "c.txt");
        assertThatThrownBy(() -> project.editDocuments().rename(2, "1/2")).hasMessageContaining("cannot have /");
        assertThatThrownBy(() -> project.editDocuments().set(Set.of(1L), "a=b", "c"))
                .hasMessageContaining("cannot name a field");
    }

    @Test
    void aFilterTakesPartsOfNamesAndWholeValues() {
        project.editDocuments().set(Set.of(1L, 2L), "genre", "News");
        project.editDocuments().set(Set.of(3L), "Genre", "fiction, short");
        project.editDocuments().set(Set.of(2L), "licence", "CC BY 4.0");
        assertThat(firstWordsFound("genre=news")).containsExactly("a", "b");
        assertThat(firstWordsFound("genre=new")).isEmpty();
        assertThat(firstWordsFound("GENRE = fiction, short")).containsExactly("c");
        assertThat(firstWordsFound("genre=news|fiction, short, licence=")).containsExactly("a", "c");
        assertThat(firstWordsFound("licence!=")).containsExactly("b");
        assertThat(firstWordsFound("a., genre!=fiction")).containsExactly("a");
        project.editDocuments().rename(3, "x=y");
        assertThat(firstWordsFound("x=y")).containsExactly("c");
    }

    @Test
    void aSourcesMetadataShowsAndItsEditsSurviveEveryFormatWithAPlace() {
        add("harbour.conllu", CONLLU);
        assertThat(project.documents().list().get(3).fields())
                .containsExactly(entry("genre", "news"), entry("author", "Lee"));
        assertThat(exported(Formats.CONLLU, "harbour")).startsWith(CONLLU.substring(0, CONLLU.indexOf("1\t")));

        project.editDocuments().set(Set.of(1L, 4L), "genre", "a \"tale\" <b> & خبر");
        project.editDocuments().set(Set.of(4L), "author", "");
        for (Format format : List.of(Formats.CONLLU, Formats.VERTICAL, Formats.JSONL, Formats.SSF, Formats.CONLL)) {
            for (String which : List.of("a.txt", "harbour")) {
                String text = exported(format, which);
                assertThat(text).doesNotContain("Lee", "news");
                assertThat(DocumentFields.in(Texts.read(text).entries().get(0).metadata()))
                        .as(text)
                        .contains(Map.of("genre", "a \"tale\" <b> & خبر"));
            }
        }
        assertThat(exported(Formats.CONLLU, "harbour")).containsOnlyOnce("meta::");
        assertThat(exported(Formats.CONLL, "harbour")).containsOnlyOnce("meta::");
    }

    @Test
    void theDocumentsInsideOneFileHaveOnlyWhatTheyShareAndAllTakeAnEdit() {
        add("two.conllu", CONLLU + CONLLU.replace("harbour", "quay").replace("= news", "= blog"));
        assertThat(project.documents().list().get(3).fields())
                .containsExactly(entry("genre", DocumentEntry.SEVERAL), entry("author", "Lee"));
        project.editDocuments().set(Set.of(4L), "licence", "CC0");
        assertThat(exported(Formats.VERTICAL, "two"))
                .contains(
                        "<text id=\"harbour\" genre=\"news\" author=\"Lee\" licence=\"CC0\">",
                        "<text id=\"quay\" genre=\"blog\" author=\"Lee\" licence=\"CC0\">");
    }

    @Test
    void aShareHasTheNamesOrderAndMetadataEvenWithoutTheFirstSentence() {
        add("harbour.conllu", CONLLU);
        project.editDocuments().rename(1, "Alpha");
        project.editDocuments().set(Set.of(1L), "genre", "letter");
        project.editDocuments().reorder(List.of(4L, 1L));
        Path file = folder.resolve("share.ucsg");
        long[] all = project.sentences().list(SentenceFilter.ALL).positions();
        Shares.write(project, file, "Ben", List.of(all[6], all[1]), false, Progress.IGNORED);
        try (Project share = Project.open(file)) {
            assertThat(names(share)).containsExactly("harbour.conllu", "Alpha");
            assertThat(share.documents().list())
                    .extracting(document -> document.value("genre"))
                    .containsExactly("news", "letter");
            assertThat(share.sentences().ids().of(Texts.sentenceAt(share, 0)).name())
                    .isEqualTo("h2");
            assertThat(share.undo()).isEmpty();
        }
    }

    @Test
    void aMergeTakesWhatOnlyTheHolderChangedAndReportsWhatBothDid() {
        project.editDocuments().set(Set.of(1L, 2L, 3L), "genre", "news");
        Path file = shareOfAll();
        try (Project share = Project.open(file)) {
            share.editDocuments().rename(1, "Alpha");
            share.editDocuments().set(Set.of(1L, 2L), "genre", "blog");
            share.editDocuments().reorder(List.of(3L, 2L, 1L));
        }
        project.editDocuments().rename(3, "Gamma");
        project.editDocuments().set(Set.of(2L, 3L), "genre", "letter");

        MergeReport report = merge(file);
        assertThat(report.summary()).contains("1 document renamed or described").doesNotContain("new sentence");
        assertThat(report.remarks())
                .containsExactly("Conflict: genre of the document b.txt stays “letter”, and is “blog” there");
        assertThat(project.documents().list())
                .extracting(document -> document.name() + " " + document.value("genre"))
                .containsExactly("Alpha blog", "b.txt letter", "Gamma letter");

        project.undo();
        assertThat(names(project)).containsExactly("a.txt", "b.txt", "Gamma");
        merge(file);
        assertThat(names(project)).startsWith("Alpha");
        project.editDocuments().rename(1, "");
        merge(file);
        assertThat(names(project)).startsWith("a.txt");
    }

    @Test
    void twoCopiesOfOneTextAreToldApartAfterRenaming() {
        project.add(
                Stream.of("one", "two")
                        .map(name -> NewDocument.unchecked(Texts.read("The tide turned.")))
                        .map(text -> new NewDocument("same", text.text(), text.sentences()))
                        .toList(),
                Progress.IGNORED);
        project.editDocuments().rename(5, "second");
        Path file = folder.resolve("share.ucsg");
        Shares.write(project, file, "Ben", List.of(Texts.sentenceAt(project, 7).position()), false, Progress.IGNORED);
        project.editDocuments().rename(5, "last");
        try (Project share = Project.open(file)) {
            Texts.accept(share, 0);
        }
        merge(file);
        assertThat(List.of(6, 7))
                .map(place -> Texts.sentenceAt(project, place).annotation().isChecked())
                .containsExactly(false, true);
    }

    private Path shareOfAll() {
        Path file = folder.resolve("share.ucsg");
        Shares.write(
                project,
                file,
                "Ben",
                Arrays.stream(project.sentences().list(SentenceFilter.ALL).positions())
                        .boxed()
                        .toList(),
                false,
                Progress.IGNORED);
        return file;
    }

    private MergeReport merge(Path file) {
        return Merge.into(project, List.of(file), Progress.IGNORED).get(0);
    }

    private void add(String name, String text) {
        NewDocument read = NewDocument.checked(Texts.read(text), Texts.PACK.model());
        project.add(List.of(new NewDocument(name, read.text(), read.sentences())), Progress.IGNORED);
    }

    private List<String> firstWordsFound(String documents) {
        return new Search(project, new SearchScope(SentenceFilter.Status.ALL, false, "", documents), Progress.IGNORED)
                .words("came", Texts.PACK::segmenter)
                .map(hit -> hit.sentence().words().get(0))
                .toList();
    }

    private String exported(Format format, String documents) {
        StringWriter out = new StringWriter();
        CorpusWriter writer = CorpusWriter.of(format).keepingSource(true);
        new Export(project, writer, Optional.empty(), new DocumentFilter(documents))
                .write(Optional.empty(), out, Progress.IGNORED);
        return out + writer.ending();
    }

    private static List<String> idsIn(String conllu) {
        return conllu.lines().filter(line -> line.startsWith("# sent_id")).toList();
    }

    private static List<String> names(Project of) {
        return of.documents().list().stream().map(DocumentEntry::name).toList();
    }
}
