/**
 * A sentence's links on screen: a row for each unit, with the arcs beside the rows. That never wraps, and mirrors for
 * right-to-left text. {@code LinkTable} draws any {@code LinkRow}s, and {@code FieldColumn}s beside them.
 * {@code LinkPage} puts it in the Annotate view, with
 * the choices for the cursor's row, and changes the links through {@code LinkCorrections}.
 */
@NullMarked
package ucsg.workbench.links;

import org.jspecify.annotations.NullMarked;
