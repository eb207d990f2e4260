/** The rated lattice, decisions on it, best-first search and probabilities. Internal. */
@NullMarked
package ucsg.lattice;

import org.jspecify.annotations.NullMarked;
