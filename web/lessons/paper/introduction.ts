// The page's opening: fail arcs by hand, and see whether the source still reaches the sink.
import type { Picture } from '../framework/frame';
import { checkScope } from '../framework/scope';
import { checkSize } from '../framework/steps';
import type { Subject } from '../framework/subject';
import { evidence, verdictPicture } from './verdict';

export interface Introduction {
  readonly picture: Picture;
  readonly connected: boolean;
  readonly evidence: string;
}

/** Throws a Refusal where the network is too large to play with. */
export function introduction(subject: Subject): Introduction {
  checkScope(subject.network);
  checkSize(subject, 200);
  const search = subject.search(subject.chosen);
  return {
    picture: verdictPicture(subject.chosen, search),
    connected: search.connected,
    evidence: evidence(subject, search),
  };
}
