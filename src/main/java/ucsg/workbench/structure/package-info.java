/** The Structure view: what the finite-state cascades build of the sentence on screen. */
@NullMarked
package ucsg.workbench.structure;

import org.jspecify.annotations.NullMarked;
