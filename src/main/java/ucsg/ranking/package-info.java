/** The rankers, which score a lattice's edges and the steps between them, each with its training. Internal. */
@NullMarked
package ucsg.ranking;

import org.jspecify.annotations.NullMarked;
