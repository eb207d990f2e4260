/** The Review view: searching, changing many at once, consistency, adjudication and agreement. */
@NullMarked
package ucsg.workbench.review;

import org.jspecify.annotations.NullMarked;
