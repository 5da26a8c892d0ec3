import { AXIS_NAMES, type CurveRequest, checkCurve, findCurve } from '../analysis/axes';
import { CURVE, pointsOn } from '../analysis/options';
import { curveWarnings, valuesListing } from '../report/curve';
import { curveJson } from '../report/json';
import { Refusal } from '../text/refusal';
import { tableText } from '../text/table-text';
import { type Command, JSON_FLAG } from './command';
import { withEngine } from './engine';
import { loadOnlyNetwork, NETWORK_FLAGS } from './load';
import { flagsOf, optionsFrom } from './options';
import { optionsOf } from './run-flags';
import { sayJson, warn } from './terminal';

export const curveCommand: Command = {
  operands: 'NETWORK',
  summary: 'print the reliability against p, time or demand, as CSV',
  flags: { ...flagsOf(CURVE), ...NETWORK_FLAGS, ...JSON_FLAG },
  async run(args) {
    if (!args.has('over')) throw new Refusal(`Say what the curve runs over: --over ${AXIS_NAMES}.`);
    const { over, at } = optionsFrom<CurveRequest>(args, CURVE);
    const request = { over, at: pointsOn(over, at) };
    const options = optionsOf(args);
    const { network, notes, blanks } = await loadOnlyNetwork(args);
    checkCurve(network, request, blanks);
    const until = args.has('hours') ? network.hours : undefined;
    const found = await withEngine((engine) => findCurve(engine, network, { ...request, until }, options));
    warn(curveWarnings(found));
    if (args.has('json')) sayJson(curveJson(found, notes));
    else process.stdout.write(tableText(valuesListing('at', found.points).full(), 'csv'));
  },
};
