/**
 * The list of a project's documents, where they are renamed, reordered and given metadata. It is a page of the Progress tab.
 * Start from {@link ucsg.workbench.documents.DocumentsPage}.
 */
@NullMarked
package ucsg.workbench.documents;

import org.jspecify.annotations.NullMarked;
