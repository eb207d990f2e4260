/** What the views share: layouts, themes, the colours of group types and a few small controls. Internal. */
@NullMarked
package ucsg.workbench.look;

import org.jspecify.annotations.NullMarked;
