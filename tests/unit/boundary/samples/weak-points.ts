import { pack } from '../../../../web/engine/pack';
import { exampleNetwork } from '../../../../web/network/examples';
import { withOverrides } from '../../../../web/network/nodes';
import { detailed } from '../networks';

const wide = (p) => pack(withOverrides(exampleNetwork('complete-40'), { p }));

export default (core) => {
  core.likeliestCuts(detailed, 3);
  core.importance(detailed, { kind: 'sampled' }, 1, 1);
  core.importance(wide(0.05), { kind: 'sampled' }, 1, 0.1);
  core.importance(wide(0.999), { kind: 'bounds', atLeast: 'reliability' }, 1, 0.0001);
};
