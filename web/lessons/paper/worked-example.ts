// The worked example of Wei-Chang Yeh's "A Cut-Based BAT-MCS Approach for Binary-State Network Reliability
// Assessment": its inputs, and the values that it prints. Results are never taken from here; a printed value
// only puts a mark beside ours where the two differ.
import type { PaperMethod } from '../../engine/calls/sampling';
import type { PaperMark } from '../../text/prose';

export const TABLE_4 =
  '01100 11000 11100 10100 01110 11010 11110 10110 01101 11001 11101 10101 01111 11011 11111 10111'
    .split(' ')
    .map((digits) => Array.from(digits, Number));

export const PAPER_TRIALS = 16;
export const PAPER_BETA = 2;

/** ρ₁ to ρ₅ of each trial. */
export const TABLE_5_RHO = [
  [0.92168, 0.71974, 0.73371, 0.4007, 0.15396],
  [0.40533, 0.33365, 0.6673, 0.83186, 0.01404],
  [0.71173, 0.83719, 0.66681, 0.31019, 0.47161],
  [0.33772, 0.36953, 0.55257, 0.62505, 0.83836],
  [0.39771, 0.73576, 0.35345, 0.86882, 0.08958],
  [0.7879, 0.43831, 0.72763, 0.1401, 0.01628],
  [0.5675, 0.02068, 0.04221, 0.40355, 0.282],
  [0.78631, 0.79431, 0.96743, 0.57409, 0.86514],
  [0.34288, 0.56388, 0.52413, 0.17044, 0.41365],
  [0.94191, 0.66559, 0.92689, 0.86024, 0.49946],
  [0.19682, 0.65801, 0.28775, 0.15021, 0.93827],
  [0.31759, 0.88889, 0.38306, 0.99749, 0.31031],
  [0.75611, 0.33225, 0.90883, 0.33284, 0.89182],
  [0.02275, 0.35458, 0.20985, 0.98929, 0.54591],
  [0.20804, 0.99488, 0.07421, 0.93896, 0.18774],
  [0.7576, 0.00952, 0.14548, 0.54478, 0.7884],
].flat();

/** The rows, from 1, in which Table 4 prints No. */
export const TABLE_4_NO = [1, 2, 3, 4, 5, 12];

export interface PrintedRun {
  readonly table: string;
  /** The trials, from 1, for which it prints No. */
  readonly no: readonly number[];
  /** Npass(X), by supervector, and the estimate. */
  readonly passes: readonly string[];
  readonly estimate: string;
}

export const PRINTED_RUNS: Readonly<Record<PaperMethod, PrintedRun>> = {
  mcs: {
    table: 'Table 5',
    no: [1, 4, 10, 14],
    passes: ['12, and also 13'],
    estimate: '0.750, and later 0.8125',
  },
  'bat-mcs': {
    table: 'Table 7',
    no: [1, 4, 6, 10, 14],
    passes: ['0/1', '2/3', '1/2', '8/10'],
    estimate: '0.7360',
  },
  'cbat-mcs': { table: 'Table 8', no: [1, 8, 10], passes: ['4', '3', '6'], estimate: '0.650' },
};

/** Where the paper's text or equations differ from what the lessons say. */
export const MARKS = {
  exact: {
    note: 'The paper prints 0.540 in one place and 0.72461 in another. Adding up all 32 vectors with the probabilities of its Table 1 gives this value.',
  },
  table2: {
    note: 'The paper fills this column, and three more, with placeholders, and says so. These are the true probabilities.',
  },
  product: {
    note: 'The paper prints sums in Eq. 5. Arcs fail independently, so their probabilities multiply.',
  },
  earlierLayers: {
    note: 'The paper skips only the previous layer. Every earlier layer must be skipped, or the search may circle for ever.',
  },
  familySize: { note: 'The paper prints 2^(b − 1) in places. Leaving one vector out of 2^b leaves 2^b − 1.' },
  crudeVariance: {
    note: 'The paper’s Eq. 2 sums this over the trials. The variance of their mean has no such sum.',
  },
  variance: {
    note: 'The paper’s Eq. 8 and Eq. 14 give other expressions. The variance is the sum of Pr(X)² · R_X (1 − R_X) / Nsim(X), where R_X is the reliability given X.',
  },
} satisfies Record<string, PaperMark>;
