/** The list of sentences, and the order in which they are checked. Internal. */
@NullMarked
package ucsg.workbench.queue;

import org.jspecify.annotations.NullMarked;
