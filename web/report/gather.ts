// What a report holds, and the link that leads from it back to the same findings in the page.
import { baselineKey } from '../analysis/baseline';
import type { Spending, Suggestion } from '../analysis/doubling';
import { type Findings, type FindOptions, find, type LifeFindings } from '../analysis/findings';
import { studyKeys, withSpending } from '../analysis/study';
import type { Subject } from '../analysis/subject';
import type { WeakPoints } from '../analysis/weak-points';
import type { RunSettings } from '../engine/settings';
import { gapsOf } from '../network/gaps';
import { formatFragment } from '../network/link';
import { isOverTime } from '../network/mission';
import { triedPlan } from '../network/scenario';
import { type LinkKeys, pageAddress } from './link';

interface Circumstances {
  /** The measure to rank by, as the link key `rank` has it. */
  readonly rank?: string | undefined;
  /** A whole address that opens the same question in the page. */
  readonly link: string;
  readonly linkCaveat?: string | undefined;
  readonly date: Date;
}

/** Of a network that has a chance of working, at its mission time or in the long run. */
export interface FullReport extends Findings, Circumstances {
  readonly weak: WeakPoints;
  readonly suggestion: Suggestion;
}

export type ReportFindings = FullReport | (LifeFindings & Circumstances);

export interface WayBack {
  /** The page's. */
  readonly address: string;
  /** Those that choose what Analyse shows. */
  readonly keys: LinkKeys;
  /** Said after the link, where others cannot follow it. */
  readonly caveat?: string | undefined;
}

/** From a report that is made outside the page, to the panel that shows an answer found with these settings. */
export function wayBack(base: string | undefined, settings: RunSettings, rank?: string): WayBack {
  const { method, samples, seconds, relativeError: error, seed, beta } = settings;
  const given = Object.entries({ method, samples, seconds, error, seed, beta }).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, String(value)]],
  );
  const panel = given.length > 0 ? { method: 'auto', ...Object.fromEntries(given) } : { panel: 'importance' };
  const caveat = base ? undefined : 'The link opens once the command "layercut" is running on your computer.';
  return { address: pageAddress(base), keys: { ...panel, rank }, caveat };
}

export async function findForReport(
  subject: Subject,
  spending: Spending,
  { address, keys, caveat }: WayBack,
  options: FindOptions,
): Promise<ReportFindings> {
  const { asked, scenario, baseline } = subject;
  const { network } = asked;
  // The page opens by itself on a lifetime that is the only answer.
  const shown = gapsOf(network).length > 0 ? {} : keys;
  // A large network's link takes a while to write, and the stages get only the time that is left after it.
  const link = `${address}#${formatFragment(network, {
    ...{ view: 'analyse', ...shown, ...studyKeys(network, withSpending({ scenario }, spending)) },
    baseline: baseline && baselineKey(baseline),
  })}`;
  const wanted = { weak: true, spending, tried: triedPlan(scenario)?.parts, reach: network.alsoTo === 'all' };
  const { lifetime = isOverTime(network) } = subject;
  const findings = await find({ ...subject, lifetime }, { ...wanted, curve: true }, options);
  return { ...findings, rank: keys.rank, link, linkCaveat: caveat, date: new Date() } as ReportFindings;
}
