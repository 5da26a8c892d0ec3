// A network as the page holds it.
import type { Study } from '../../analysis/study';
import type { Network } from '../../network/model';

export interface Opened {
  /** Given when the network is first shown, and kept by its edits. */
  readonly origin: string;
  /** The real network. Only an edit changes it. */
  readonly network: Network;
  readonly study: Study;
  /** Whether it is the user's own work, and so is saved. An untouched link or example is not. */
  readonly own?: boolean;
  /** What was assumed in reading it. */
  readonly notes?: readonly string[];
}
