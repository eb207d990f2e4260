package ucsg.format.drawing;

import ucsg.lattice.Lattice;
import ucsg.syntax.Group;

/**
 * A group in a drawing.
 *
 * @param probability how heavily it is drawn, from 0 to 1
 */
public record Arc(Group group, String label, double probability, Look look) {
    /** How a group stands out. */
    public enum Look {
        /** Part of the bold line through the nodes. All the others are arcs above that line. */
        CHOSEN,
        LIT,
        RIVAL,
        FADED,
        /** Not drawn, but its place is kept, so that nothing moves when it appears. */
        HIDDEN
    }

    public Arc {
        label = Figure.printable(label);
    }

    /** A group of a lattice. A rival that is not negligible is labelled with its probability. */
    public static Arc of(Lattice lattice, Group group, Look look) {
        double probability = lattice.probability(group);
        long percent = Math.round(100 * probability);
        boolean told = look != Look.CHOSEN && percent > 0 && percent < 100;
        return new Arc(group, group.type() + (told ? " " + percent + "%" : ""), probability, look);
    }

    public Arc with(Look other) {
        return new Arc(group, label, probability, other);
    }

    /** A group that is labelled with its type alone, since nothing has rated it. */
    public static Arc plain(Group group, Look look) {
        return new Arc(group, group.type().name(), look == Look.LIT ? 0.4 : 0.03, look);
    }
}
