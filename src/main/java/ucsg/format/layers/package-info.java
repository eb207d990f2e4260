/**
 * Fields and span layers in files. Readers leave a source's further columns in its metadata, and writers give them back.
 * This package turns those into layers after reading, and layers into those before writing. Start from {@link
 * ucsg.format.layers.LayerPlaces}.
 */
@NullMarked
package ucsg.format.layers;

import org.jspecify.annotations.NullMarked;
