/**
 * Signed notes in the window. {@link ucsg.workbench.notes.NotePrompts} writes, answers and closes them, {@link
 * ucsg.workbench.notes.NoteLines} shows those of a sentence, and {@link ucsg.workbench.notes.OpenNotes} lists the project's.
 */
@NullMarked
package ucsg.workbench.notes;

import org.jspecify.annotations.NullMarked;
