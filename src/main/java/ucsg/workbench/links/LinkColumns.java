package ucsg.workbench.links;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the parts of a {@link LinkTable} stand. Each column is given as the distance of its start from the side at which
 * the text starts, and {@link #x} mirrors that for right-to-left text.
 *
 * @param em the size of the font
 * @param lane the distance between two trunks
 * @param arcs where the arrows end
 * @param wordsEnd where the room for the words ends
 * @param fields where each field starts, and then where the last one ends. Notes may cover them
 * @param bands where the notes end and the clauses' bands start
 */
record LinkColumns(
        double width,
        boolean rightToLeft,
        double em,
        double lane,
        double arcs,
        double label,
        double words,
        double wordsEnd,
        List<Double> fields,
        double note,
        double bands) {
    /** These are all in ems. */
    static final double ROW = 1.85;

    static final double NUMBER = 2.4;
    static final double GAP = 0.6;
    static final double BAND = 1.25;
    private static final double LANE = 1.25;
    private static final double ARROW = 0.6;
    private static final double LEAST_RELATION = 7.4;
    private static final double LEAST_LABEL = 3.4;
    private static final double LEAST_WORDS = 8;
    private static final double LEAST_NOTE = 19;

    /** There is always room for so many lanes, so that the columns seldom move between sentences. More get narrower. */
    private static final int USUAL_LANES = 6;

    private static final double MOST_FOR_ARCS = 0.25;

    /** The widest content of each column that has no fixed width, in pixels. With no relations, there is no room for arcs. */
    record Needs(
            int lanes, double relation, double label, double words, List<Double> fields, boolean hasNotes, int bands) {}

    static LinkColumns fitting(Needs needs, double width, double em, boolean rightToLeft) {
        double usual = USUAL_LANES * LANE * em;
        double gutter = Math.max(usual, Math.min(MOST_FOR_ARCS * width, (needs.lanes() + 1) * LANE * em));
        boolean linked = needs.relation() > 0;
        double arcs = Math.rint((NUMBER + GAP + ARROW) * em + (linked ? gutter : 0));
        double label = arcs + (linked ? Math.max(LEAST_RELATION * em, needs.relation() + 2.5 * GAP * em) : 0);
        double words = label + (needs.label() == 0 ? 0 : Math.max(LEAST_LABEL * em, needs.label()) + GAP * em);
        double bands = width - (Math.min(needs.bands(), ClauseBands.DEEPEST) * BAND + GAP) * em;
        double forWords = Math.max(
                LEAST_WORDS * em,
                Math.min(needs.words(), bands - words - (needs.hasNotes() ? LEAST_NOTE : 2 * GAP) * em));
        double lane = Math.min(LANE * em, gutter / (needs.lanes() + 1));
        List<Double> edges = edgesOf(
                Stream.concat(Stream.of(forWords + 2 * GAP * em), needs.fields().stream())
                        .toList(),
                words,
                bands);
        double wordsEnd = needs.fields().isEmpty() ? words + forWords + 2 * GAP * em : edges.get(0);
        double note = Math.max(wordsEnd, Math.min(edges.get(edges.size() - 1), bands - LEAST_NOTE * em));
        // The last field has whatever room is left.
        edges.set(edges.size() - 1, bands);
        return new LinkColumns(
                width, rightToLeft, em, lane, arcs, label, words, wordsEnd, List.copyOf(edges), note, bands);
    }

    /** Where each of some columns ends. If they do not all fit, the widest are cut to one width. */
    private static List<Double> edgesOf(List<Double> widths, double from, double to) {
        double room = Math.max(0, to - from);
        int left = widths.size();
        double most = Double.MAX_VALUE;
        for (double wanted : widths.stream().sorted().toList()) {
            if (wanted > room / left) {
                most = room / left;
                break;
            }
            room -= wanted;
            left--;
        }
        List<Double> edges = new ArrayList<>();
        double edge = from;
        for (double wanted : widths) {
            edge += Math.min(wanted, most);
            edges.add(Math.rint(edge));
        }
        return edges;
    }

    /** The place of the field at a distance; -1 if there is none. */
    int fieldAt(double distance) {
        return IntStream.range(0, fields.size() - 1)
                .filter(place -> fields.get(place) <= distance && distance < fields.get(place + 1))
                .findFirst()
                .orElse(-1);
    }

    double rowHeight() {
        return Math.rint(ROW * em);
    }

    double middleOf(int row) {
        return (row + 0.5) * rowHeight();
    }

    double relation() {
        return arcs + GAP * em;
    }

    /** The distance of a trunk. */
    double trunkOf(int laneNumber) {
        return Math.rint(arcs - ARROW * em - laneNumber * lane) + 0.5;
    }

    /** Where a distance from the starting side is on screen. */
    double x(double distance) {
        return rightToLeft ? width - distance : distance;
    }

    /** Where the left edge is of something that starts at a distance. */
    double leftOf(double distance, double ownWidth) {
        return Math.rint(rightToLeft ? width - distance - ownWidth : distance);
    }
}
