import { AXES, checkCurve, findCurve } from '../analysis/axes';
import type { CurveAxis } from '../analysis/curve';
import { curveWarnings, valuesListing } from '../report/curve';
import { curveJson } from '../report/json';
import { parseNumber } from '../text/numbers';
import { Refusal } from '../text/refusal';
import { tableText } from '../text/table-text';
import { quote } from '../text/wording';
import type { Command } from './command';
import { withEngine } from './engine';
import { loadOnlyNetwork, NETWORK_FLAGS } from './load';
import { optionsOf, SHARED_RUN_FLAGS } from './run-flags';
import { sayJson, warn } from './terminal';

const AXIS_NAMES = Object.keys(AXES).join(', ');

function pointOf(text: string): number {
  // What is left of 1,000 or of 0,05 once the commas have parted the list.
  const point = /^0\d/.test(text) ? undefined : parseNumber(text);
  if (point !== undefined) return point;
  throw new Refusal(`--at needs plain numbers with commas between, such as 0.9,0.99, unlike ${quote(text)}.`);
}

export const curveCommand: Command = {
  operands: 'NETWORK',
  summary: 'print the reliability against p, time or demand, as CSV',
  flags: {
    over: { value: 'AXIS', help: AXIS_NAMES },
    at: { value: 'LIST', help: 'the points, such as 0.9,0.99; times are in hours' },
    ...SHARED_RUN_FLAGS,
    ...NETWORK_FLAGS,
    json: { help: 'print JSON' },
  },
  async run(args) {
    const over = args.text('over') as CurveAxis | undefined;
    if (over === undefined) throw new Refusal(`Say what the curve runs over: --over ${AXIS_NAMES}.`);
    const request = { over, at: args.texts('at')?.flatMap((list) => list.split(',').map(pointOf)) };
    const options = optionsOf(args);
    const { network, notes, blanks } = await loadOnlyNetwork(args);
    checkCurve(network, request, blanks);
    const found = await withEngine((engine) => findCurve(engine, network, request, options));
    warn(curveWarnings(found));
    if (args.has('json')) sayJson(curveJson(found, notes));
    else process.stdout.write(tableText(valuesListing('at', found.points).full(), 'csv'));
  },
};
