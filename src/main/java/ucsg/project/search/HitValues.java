package ucsg.project.search;

import java.util.List;

/**
 * What some {@link Attribute}s say of a hit. Hits with equal values make one row of a frequency table.
 *
 * @param values one for each attribute. A suggested one ends with {@link #UNCHECKED}, and an unknown one is only that
 * @param checked whether the hit and all of its values rest on checked work
 */
public record HitValues(List<String> values, boolean checked) {
    public static final String UNCHECKED = "?";
}
