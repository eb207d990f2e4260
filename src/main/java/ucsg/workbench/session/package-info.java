/** An open project as the panes share it, and the services that view models ask for. It sees no node. Internal. */
@NullMarked
package ucsg.workbench.session;

import org.jspecify.annotations.NullMarked;
