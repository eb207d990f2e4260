/** The learned ranker: a semi-Markov conditional random field over the lattice's edges, and its training. Internal. */
@NullMarked
package ucsg.ranking.learned;

import org.jspecify.annotations.NullMarked;
