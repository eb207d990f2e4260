package ucsg.project.team;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Optional;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeJson;
import ucsg.project.Project;
import ucsg.project.store.ProjectSettings;
import ucsg.project.store.StoredAdditions;
import ucsg.syntax.BadInputException;

/**
 * The project that a share came from, as it was when the share was made or last {@linkplain TakeUp took up} its news. Whatever differs from
 * this in the share is its annotator's doing.
 *
 * @param project the project's identity; empty if it has handed out no share that knows it
 * @param version rises with each of the project's actions
 * @param encoder its choice of encoder, as the setting has it; empty for the pack's
 */
record ShareOrigin(String project, long version, String encoder, SchemeDefinition scheme) {
    /** A project as it is now. */
    static ShareOrigin of(Project project) {
        ProjectSettings settings = project.settings();
        return new ShareOrigin(
                settings.get(ProjectSettings.Setting.IDENTITY).orElse(""),
                project.version(),
                settings.get(ProjectSettings.Setting.ENCODER).orElse(""),
                project.scheme().orElse(SchemeDefinition.EMPTY));
    }

    /** Empty unless it is a share, and one of format 3. */
    static Optional<ShareOrigin> storedIn(Project share) {
        return share.store()
                .additions(share.annotator())
                .content(StoredAdditions.ORIGIN)
                .map(bytes -> {
                    try {
                        JsonNode json = SchemeJson.parse(new String(bytes, UTF_8));
                        return new ShareOrigin(
                                json.path("project").asText(),
                                json.path("version").asLong(),
                                json.path("encoder").asText(),
                                SchemeJson.definition(json.path("scheme").toString()));
                    } catch (IllegalArgumentException e) {
                        throw new BadInputException(
                                share.file() + ": its record of the project that it came from is damaged", e);
                    }
                });
    }

    byte[] toBytes() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("project", project)
                .put("version", version)
                .put("encoder", encoder)
                .set("scheme", SchemeJson.parse(SchemeJson.of(scheme)))
                .toString()
                .getBytes(UTF_8);
    }
}
