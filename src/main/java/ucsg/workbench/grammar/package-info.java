/** The Grammar view: a project's own rules and words. Internal. */
@NullMarked
package ucsg.workbench.grammar;

import org.jspecify.annotations.NullMarked;
