/** The Explain view, presentation mode, lessons and exercises. Internal. */
@NullMarked
package ucsg.workbench.explain;

import org.jspecify.annotations.NullMarked;
