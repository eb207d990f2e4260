/** The state of the sentence on screen, and the corrections to it. It sees no node. Internal. */
@NullMarked
package ucsg.workbench.editor;

import org.jspecify.annotations.NullMarked;
