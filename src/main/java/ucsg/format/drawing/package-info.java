/** Drawings of a lattice or a parse: their layout, and SVG, PNG, Graphviz and TikZ. Internal. */
@NullMarked
package ucsg.format.drawing;

import org.jspecify.annotations.NullMarked;
