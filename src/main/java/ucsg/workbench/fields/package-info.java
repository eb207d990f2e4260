/**
 * A sentence's fields on screen, edited as in a spreadsheet. {@code FieldPage} shows them in the table of links. {@code CellInput}
 * keeps a real text field over the cursor's cell, and {@code FieldKeys} divides the keys between that and the commands.
 */
@NullMarked
package ucsg.workbench.fields;

import org.jspecify.annotations.NullMarked;
