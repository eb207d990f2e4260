/** The drawing of the lattice. Internal. */
@NullMarked
package ucsg.workbench.graph;

import org.jspecify.annotations.NullMarked;
