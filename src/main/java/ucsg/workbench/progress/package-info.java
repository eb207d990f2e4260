/** The Progress view. Internal. */
@NullMarked
package ucsg.workbench.progress;

import org.jspecify.annotations.NullMarked;
