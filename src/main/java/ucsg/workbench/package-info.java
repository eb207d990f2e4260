/** The window: its frame here, and a package for each pane. Internal. */
@NullMarked
package ucsg.workbench;

import org.jspecify.annotations.NullMarked;
