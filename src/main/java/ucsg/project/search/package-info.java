/**
 * Finding things in a project, and mending many at once. A {@code Query} runs in a {@code Search}; its hits are listed in a
 * {@code Concordance}, counted by {@code Attribute}s in a {@code FrequencyTable}, or changed by a {@code BulkEdit}.
 * {@code ConsistencyCheck} finds likely errors. Internal.
 */
@NullMarked
package ucsg.project.search;

import org.jspecify.annotations.NullMarked;
