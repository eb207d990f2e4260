/** The import dialog, which shows how each source would be read before anything is added. Internal. */
@NullMarked
package ucsg.workbench.importing;

import org.jspecify.annotations.NullMarked;
