/** What opens over the panes: the prompt line, the key sheet and the guidelines. Internal. */
@NullMarked
package ucsg.workbench.overlay;

import org.jspecify.annotations.NullMarked;
