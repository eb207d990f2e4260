package ucsg.workbench.links;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import ucsg.annotation.Fact;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.drawing.Figure;
import ucsg.links.Clauses;
import ucsg.links.parsing.RatedLink;
import ucsg.project.editing.LinkDraft;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.workbench.editor.ShownFields;

/**
 * One unit with its link, as a {@link LinkTable} shows it.
 *
 * @param label the group's type, or else the word's tag
 * @param head a row, or {@link Fact#ROOT}, or {@link Fact#NO_HEAD}
 * @param clauses the heads of the clauses that the unit is in, outermost first, without the main clause
 */
public record LinkRow(
        Group unit, int headWord, String label, int head, String relation, List<Fact> clauses, Mark mark) {
    /** How a link stands out. */
    public enum State {
        PLAIN,
        DOUBTFUL,
        DECIDED,
        /** The last correction changed it without being asked to. */
        MOVED
    }

    /**
     * What is said beside a link.
     *
     * @param share how likely the link is; often empty
     * @param key the key that does what the note offers; often empty
     * @param breach whether the note tells of a broken rule
     */
    public record Mark(State state, String share, String key, String note, boolean breach) {
        public static final Mark NONE = new Mark(State.PLAIN, "", "", "", false);
    }

    /** Rows for some words or groups, with any links as a background. A row that no link starts from has no relation. */
    public static List<LinkRow> of(ShownFields shown, List<Fact> links) {
        Map<Integer, Fact> byRow = new HashMap<>();
        links.stream()
                .filter(link -> link.head() != Fact.NO_HEAD)
                .forEach(link -> byRow.put(shown.rowOf(link.start()), link));
        List<LinkRow> rows = new ArrayList<>();
        for (Group unit : shown.rows()) {
            Optional<Fact> link = Optional.ofNullable(byRow.get(rows.size()));
            int headWord = link.map(Fact::start).orElse(unit.start());
            rows.add(new LinkRow(
                    unit,
                    headWord,
                    labelOf(unit, headWord, shown.sentence().analysis()),
                    link.map(own -> own.head() < 0 ? own.head() : shown.rowOf(own.head()))
                            .orElse(Fact.NO_HEAD),
                    link.map(Fact::label).orElse(""),
                    List.of(),
                    Mark.NONE));
        }
        return rows;
    }

    /** The rows of a draft, with the mark that a function gives each. */
    public static List<LinkRow> of(
            LinkDraft draft, Analysis analysis, SchemeDefinition scheme, IntFunction<Mark> marks) {
        Optional<Clauses> clauses = draft.isWhole()
                ? Optional.of(new Clauses(draft.units().betweenWords(draft.facts()), scheme))
                : Optional.empty();
        List<LinkRow> rows = new ArrayList<>();
        for (RatedLink link : draft.links()) {
            Group unit = draft.units().unitAt(link.token());
            rows.add(new LinkRow(
                    unit,
                    link.token(),
                    labelOf(unit, link.token(), analysis),
                    link.head() < 0 ? link.head() : draft.rowOf(link.head()),
                    link.relation(),
                    clauses.map(all -> all.around(link.token()).stream().skip(1).toList())
                            .orElse(List.of()),
                    marks.apply(rows.size())));
        }
        return rows;
    }

    private static String labelOf(Group unit, int headWord, Analysis analysis) {
        return unit.type().isOutside()
                ? Figure.drawnTag(analysis.tags().get(headWord).name())
                : unit.type().name();
    }
}
