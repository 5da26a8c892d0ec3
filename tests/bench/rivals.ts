// `rare` against the estimators that it was chosen over: the true relative error of equally long native runs.
import { runNative } from '../support/native';
import { example, strip } from './networks';
import { type Row, relativeError } from './report';

const METHODS = ['rare', 'zero-variance', 'recursive', 'merge', 'cuts'];
const RUNS = 20;
const SECONDS = 0.1;

export async function benchRivals({ core }): Promise<Row[]> {
  const subjects = ['dodecahedron', 'grid-8x8'].flatMap((name) => [0.9, 0.9999].map((p) => example(name, p)));
  return [...subjects, strip(4, 12, 0.99)].map(({ name, network }) => {
    const truth = core.solveExact(network).fails;
    const error = (method) => relativeError(runNative('rare_rivals', network, method, RUNS, SECONDS), truth);
    return {
      name,
      measured: METHODS.map((method) => `${method} ${error(method).toExponential(1)}`).join(', '),
    };
  });
}
