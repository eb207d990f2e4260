package ucsg.annotation;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import ucsg.syntax.BadInputException;

/** The registered kinds of layer. They are looked for only when a project has more layers than tags and groups. */
public final class LayerKinds {
    private static final Map<String, LayerKind> BY_NAME =
            ServiceLoader.load(LayerKind.class, LayerKind.class.getClassLoader()).stream()
                    .flatMap(provider -> provider.get().variants().stream())
                    .collect(Collectors.toUnmodifiableMap(LayerKind::name, kind -> kind));

    private LayerKinds() {}

    /**
     * The kind with a name.
     *
     * @throws BadInputException if there is none
     */
    public static LayerKind named(String name) {
        LayerKind kind = BY_NAME.get(name);
        if (kind == null) {
            throw new BadInputException("the project has a layer of the kind “" + name
                    + "”, which this version of UCSG Workbench does not know; use a newer version");
        }
        return kind;
    }

    /** Whether a layer has the name that is {@linkplain LayerKind#fixedLayerName kept} for other kinds. */
    public static boolean hasNameOfOtherKind(Layer layer) {
        return layer.kind().fixedLayerName().isEmpty()
                && BY_NAME.values().stream()
                        .flatMap(kind -> kind.fixedLayerName().stream())
                        .anyMatch(name -> LabelName.areSame(name, layer.name()));
    }
}
