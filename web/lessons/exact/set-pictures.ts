// A path and a cut on the graph.
import type { Picture } from '../framework/frame';
import type { Subject } from '../framework/subject';

export const pathPicture = (subject: Subject, coordinates: readonly number[]): Picture => ({
  path: coordinates,
  current: coordinates.filter((coordinate) => !subject.isArc(coordinate)),
});

/** The cut has failed, and the nodes that the source still reaches are filled. */
export function cutPicture(subject: Subject, coordinates: readonly number[]): Picture {
  const states = subject.coordinates.map((_, coordinate) => (coordinates.includes(coordinate) ? 0 : 1));
  return { states, cut: coordinates, reached: subject.search(states).layers.flatMap(({ nodes }) => nodes) };
}
