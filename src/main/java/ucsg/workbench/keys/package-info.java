/** The window's commands, and the keys that give them. Internal. */
@NullMarked
package ucsg.workbench.keys;

import org.jspecify.annotations.NullMarked;
