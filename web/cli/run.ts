import type { Asked } from '../analysis/asked';
import type { Suggestion } from '../analysis/doubling';
import { type Findings, find, type LifeFindings, type Lives } from '../analysis/findings';
import type { Lifetime } from '../analysis/lifetime';
import { wantedSpending, withSpending } from '../analysis/study';
import type { WeakPoints } from '../analysis/weak-points';
import type { Engine } from '../engine/engine';
import { METHOD_NAMES } from '../engine/methods';
import type { Result } from '../engine/result';
import type { Network } from '../network/model';
import { nameOfNode } from '../network/names';
import { criterionText, isTwoTerminal, missionText } from '../network/question';
import { downtimeOf, readoutsOf } from '../report/answer';
import { inOneLine, isRough, reliabilityText, resultText } from '../report/answer-digits';
import { scenarioChanges } from '../report/changes';
import { differenceText } from '../report/comparison';
import { analysisJson } from '../report/json';
import { lifeChangeText, lifeMethodText, lifeNotes, lifeReadouts } from '../report/lifetime';
import type { Listing } from '../report/listing';
import { rankingCaveat, rankingListing, rankMeasures } from '../report/ranking';
import { riskAdvice, sharingText } from '../report/risks';
import { adviceOf, suggestionListing } from '../report/suggestion';
import { allWarnings } from '../report/warnings';
import { cutsListing, outagesText, singlePointsText } from '../report/weak-points';
import { durationText, grouped } from '../text/digits';
import { plainRows } from '../text/table-text';
import { counted } from '../text/wording';
import type { Arguments, Command } from './command';
import { withEngine } from './engine';
import { loadOnlyNetwork } from './load';
import { linkedStudy, optionsOf, RUN_FLAGS, spendingFrom, subjectFrom } from './run-flags';
import { say, sayColumns, sayJson, warn } from './terminal';

const MOST_ROWS = 10;

const questionRow = (network: Network): string[] =>
  isTwoTerminal(network)
    ? ['From', `${nameOfNode(network, network.source)} to ${nameOfNode(network, network.sink)}`]
    : ['Works when', criterionText(network)];

/** The reliability and the unreliability, with what is said of each set apart from it. */
const chancesInFull = (asked: Asked, result: Result): string[] =>
  readoutsOf(asked, result).map(({ full }) => {
    if (result.exact) return `${full}  (exact)`;
    return result.atLeast ? full : full.replace(' (', '  (');
  });

type Row = readonly [name: string, value: string | false | undefined];

const changeRows = ({ asked, scenario }: Findings | LifeFindings): Row[] =>
  scenarioChanges(asked.network, scenario).map(({ name, change }, at) => [
    at === 0 ? 'What if' : 'And',
    `${name} ${change}`,
  ]);

function chanceRows(findings: Findings): Row[] {
  const { asked, result, alone, comparison, whatIf, weak } = findings;
  const [works, fails] = chancesInFull(asked, result);
  const downtime = downtimeOf(asked, result);
  const effort = result.samples > 0 ? `${counted(result.samples, 'sample')}, seed ${result.seed}, ` : '';
  return [
    ['When', missionText(asked.network).trim() || (asked.repaired && 'in the long run, with repair')],
    ['Reliability', works],
    ['Unreliability', fails],
    ['Standard error', result.samples > 0 && !isRough(result) && resultText(result).standardError],
    ['Downtime', asked.repaired && inOneLine({ ...downtime, claim: `${downtime.claim} a year` })],
    ['Outages', weak?.ranking && outagesText(weak.ranking)],
    ['Method', `${METHOD_NAMES[result.method]}, ${effort}${durationText(result.seconds)}`],
    ['Why', result.reason],
    ['Shared risks', alone && sharingText(asked, result, alone)],
    ['Against baseline', comparison && differenceText(asked, comparison.result, result)],
    ...(whatIf ? changeRows(findings) : []),
    ['Then', whatIf && `${reliabilityText(whatIf.result)}. ${differenceText(asked, result, whatIf.result)}`],
  ];
}

function lifeRows(findings: Findings | LifeFindings, { own, baseline, scenario }: Lives): Row[] {
  const { network } = findings.asked;
  const figures = (lifetime: Lifetime) => lifeReadouts(network, lifetime);
  const inBrief = (lifetime: Lifetime) =>
    figures(lifetime)
      .map(({ name, value }) => `${name} ${value}`)
      .join(', ');
  return [
    ['Lifetime', `Without repair. ${lifeMethodText(own)}${own.exact ? '' : ` Seed ${own.seed}.`}`],
    ...figures(own).map(({ name, full, meaning }): Row => [name, `${full}: ${meaning}`]),
    ['Baseline', baseline && `${inBrief(baseline)}. ${lifeChangeText(network, baseline, own)}`],
    ...(scenario && !findings.result ? changeRows(findings) : []),
    ['With scenario', scenario && `${inBrief(scenario)}. ${lifeChangeText(network, own, scenario)}`],
  ];
}

function sayAnswers(findings: Findings | LifeFindings): void {
  const { asked, lives } = findings;
  const given = (rows: readonly Row[]) => rows.filter((row): row is [string, string] => Boolean(row[1]));
  const chances = findings.result ? given(chanceRows(findings)) : [];
  const life = lives ? [...(findings.result ? [[]] : []), ...given(lifeRows(findings, lives))] : [];
  sayColumns([questionRow(asked.network), ...chances, ...life]);
  const notes = lives ? lifeNotes(asked.network, lives.own) : [];
  if (notes.length > 0) say(`\n${notes.join('\n')}`);
}

function sayListing(listing: Listing, most: number): void {
  sayColumns(plainRows(listing, most));
  if (listing.rowCount > most) say(`The first ${most} of ${grouped(listing.rowCount)}; --json gives all.`);
}

function sayWeakPoints(asked: Asked, weak: WeakPoints): void {
  say(`\n${singlePointsText(asked, weak)}`);
  if (weak.ranking?.byGain.length) {
    const [first, ...others] = rankMeasures(asked, weak.ranking);
    say('\nWhat to mend first');
    sayListing(rankingListing(asked, weak, weak.ranking, first, others), MOST_ROWS);
    const caveat = rankingCaveat(first);
    if (caveat) say(caveat);
    const advice = riskAdvice(asked, weak.ranking);
    if (advice) say(`\n${advice.action} ${advice.effect}`);
  }
  if (!weak.cuts?.length) return;
  say('');
  sayListing(cutsListing(asked, weak), MOST_ROWS);
}

function saySuggestion(asked: Asked, suggestion: Suggestion): void {
  const { action, effect } = adviceOf(asked, suggestion);
  say(`\n${action}\n${effect}`);
  if (suggestion.steps.length === 1) return;
  say('');
  sayListing(suggestionListing(asked, suggestion), 4 * MOST_ROWS);
}

async function runAndSay(args: Arguments, engine: Engine): Promise<void> {
  const options = optionsOf(args);
  const loaded = await loadOnlyNetwork(args);
  const flagged = await spendingFrom(args, loaded.network);
  const study = withSpending(linkedStudy(loaded, ['scenario']), flagged);
  const spending = wantedSpending(study);
  const subject = await subjectFrom(engine, args, loaded, study);
  const findings = await find(subject, { weak: args.has('importance'), spending }, options);
  warn(allWarnings(findings));
  if (args.has('json')) return sayJson(analysisJson(findings));
  sayAnswers(findings);
  if (!findings.result) return;
  const { asked, weak, suggestion } = findings;
  if (weak) sayWeakPoints(asked, weak);
  if (suggestion) saySuggestion(asked, suggestion);
}

export const runCommand: Command = {
  operands: 'NETWORK',
  summary: 'compute the reliability, or the lifetime',
  flags: RUN_FLAGS,
  run: (args) => withEngine((engine) => runAndSay(args, engine)),
};
