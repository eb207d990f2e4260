/**
 * Several annotators on one corpus. {@link ucsg.project.team.HandOut} writes shares, {@link ucsg.project.team.Merge}
 * brings their work back, and {@link ucsg.project.team.Agreement} compares it. {@link ucsg.project.team.TakeUp}
 * brings a share up to date for another round.
 */
@NullMarked
package ucsg.project.team;

import org.jspecify.annotations.NullMarked;
