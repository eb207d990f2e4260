package ucsg.project;

import ucsg.syntax.Sentence;

/**
 * A sentence on its way into a project.
 *
 * @param remainder see {@link Item#remainder}
 */
public record Arrival(Sentence sentence, Annotation annotation, String remainder) {}
