/** The Annotate view, which sets the strip and the lattice among the question, parses and decisions. Internal. */
@NullMarked
package ucsg.workbench.annotate;

import org.jspecify.annotations.NullMarked;
