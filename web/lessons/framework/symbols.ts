// The paper's symbols, each with the explanation that it shows on hover or focus.
import type { PaperMethod } from '../../engine/calls/sampling';
import { METHOD_NAMES } from '../../engine/methods';
import { subscript } from '../../text/digits';
import { type Term, term } from '../../text/prose';

export const R = term('R', 'R', 'The reliability: the probability that the source reaches the sink.');
export const X = term(
  'X',
  'X',
  'A state vector: one digit for each arc, 1 if it works and 0 if it has failed.',
);
export const M = term('m', 'm', 'The number of arcs, and of any other parts that can fail.');
export const TWO_TO_M = term('2^m', '2^m', 'The number of state vectors: each of the m arcs has two states.');
export const PR_X = term(
  'Pr(X)',
  '\\Pr(X)',
  'The probability of these states: the product of p for each working arc and 1 − p for each failed one.',
);
export const P = term('p', 'p', 'The probability that an arc works.');
export const RHO = term('ρ', '\\rho', 'A random number, equally likely to fall anywhere from 0 to 1.');
export const N_SIM = term('Nsim', 'N_\\mathrm{sim}', 'The number of trials in one run.');
export const N_PASS = term(
  'Npass',
  'N_\\mathrm{pass}',
  'The number of trials in which the source reached the sink.',
);

export const SUPERVECTOR = term('X', 'X', 'A supervector: the states of the held arcs alone.');
export const N_SIM_X = term(
  'Nsim(X)',
  'N_\\mathrm{sim}(X)',
  'The number of trials given to the supervector X.',
);
export const N_PASS_X = term(
  'Npass(X)',
  'N_\\mathrm{pass}(X)',
  'The number of trials of the supervector X in which the source reached the sink.',
);
export const BETA = term(
  'β',
  '\\beta',
  'How many arcs BAT-MCS holds: it lists the states of the first β, and draws the rest.',
);
export const GAMMA = term(
  'γ',
  '\\gamma',
  'The normalization factor: the probability that one trial stands for.',
);
export const SUPER_CUT = term(
  'C',
  'C',
  'The super-cut: the layer-cut with the fewest arcs and, among those, the likeliest to fail whole.',
);
export const OMEGA_1 = term(
  'Ω₁(C)',
  '\\Omega_1(C)',
  'The cut superfamily: every supervector of the super-cut in which at least one arc works.',
);
export const ALL_FAIL = term(
  'Pr(0(C))',
  '\\Pr(0(C))',
  'The probability that every arc of the cut fails at once.',
);

export const EPSILON = term(
  'ε',
  '\\varepsilon',
  'The relative error allowed: how far off the estimate may be, as a share of R.',
);

export const estimateBy = (method: PaperMethod): Term =>
  term(
    `R(${METHOD_NAMES[method]})`,
    `R_\\text{${METHOD_NAMES[method]}}`,
    `The estimate of the reliability that one run of ${METHOD_NAMES[method]} gives.`,
  );

/** A letter with an index. Indices count from 0 in code and from 1 on the page. */
export const indexed = (letter: string, index: number, meaning: string): Term =>
  term(`${letter}${subscript(index + 1)}`, `${letter === 'ρ' ? '\\rho' : letter}_{${index + 1}}`, meaning);

export const layer = (index: number): Term =>
  indexed(
    'L',
    index,
    index
      ? `Layer ${index + 1}: the nodes first reached after ${index} ${index > 1 ? 'arcs' : 'arc'}.`
      : 'Layer 1: the source.',
  );
export const LAYER = term('Li', 'L_i', 'Layer i: the nodes that the search first reaches in round i.');

export const layerCut = (index: number): Term =>
  indexed(
    'c',
    index,
    `Layer-cut ${index + 1}: the arcs that lead from layer ${index + 1} to layer ${index + 2}.`,
  );
export const LAYER_CUT = term('ci', 'c_i', 'Layer-cut i: the arcs that lead from layer i to the next.');
