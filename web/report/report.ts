// A report to hand over: one HTML file, with no script and no outside request.
import { version } from '../../package.json';
import type { LifeFindings, Lives } from '../analysis/findings';
import type { Marks } from '../drawing/marks';
import { byCriterion } from '../network/criterion';
import { MAX_LINK_LENGTH } from '../network/link';
import { hasRisks } from '../network/risks';
import { counted } from '../text/wording';
import { askedText, methodText, type Readout, readoutsOf, warningsOf } from './answer';
import { resultText } from './answer-digits';
import { assumptionsOf } from './assumptions';
import { changesFrom, changesListing, scenarioChanges } from './changes';
import { comparisonListing, differenceText, otherQuestionText, type SIDES } from './comparison';
import type { FullReport, ReportFindings } from './gather';
import { html, type Markup, numbers, table, trusted } from './html';
import { lifeCurveSvg } from './life-curve';
import {
  lifeAskedText,
  lifeChangeText,
  lifeComparisonListing,
  lifeMethodText,
  lifeNotes,
  lifeReadouts,
} from './lifetime';
import type { Listing } from './listing';
import { nodeReachListing, nodeReachText } from './node-reach';
import { printedPicture } from './picture';
import { chosenMeasure, rankingCaveat, rankingListing, rankingMarks, rankMeasures } from './ranking';
import { riskAdvice, risksListing, sharingText } from './risks';
import { REPORT_STYLE } from './style';
import { type Advice, adviceOf, doublingText, suggestionListing } from './suggestion';
import { lifeWarnings } from './warnings';
import { cutsListing, outagesText, singlePointsText, weakPointWarnings } from './weak-points';

/** So many rows leave room on a sheet for a table's heading and the next table. */
const MOST_ROWS = 10;
/** Every choice matters to whoever acts on the report, up to about a sheet of them. */
const MOST_STEPS = 40;
/** The risks are part of the model, to be checked by whoever knows the ground. Past some sheets, the link has them. */
const MOST_RISKS = 250;

const aside = (text: string | undefined): Markup => html`${text && html`<p class="aside">${text}</p>`}`;
const warning = (text: string): Markup => html`<p class="callout warning">${text}</p>`;
const section = (title: string, body: Markup): Markup =>
  html`<section>\n<h2>${title}</h2>\n${body}\n</section>\n`;

function headline(readouts: readonly Omit<Readout, 'key'>[]): Markup {
  const entries = readouts.map(
    ({ name, value, notes }) =>
      html`<div><dt>${name}</dt><dd>${numbers(value)}</dd>${notes.map((note) => html`<dd>${numbers(note)}</dd>`)}</div>`,
  );
  return html`<dl>${entries}</dl>`;
}

function answer({ asked, result, alone, weak, leftOut }: FullReport): Markup {
  const text = resultText(result);
  const error = result.atLeast
    ? ` The seed is ${result.seed}.`
    : result.kind === 'sampled' &&
      ` The standard error is ${text.standardError}, and the seed ${result.seed}.`;
  const inFull = result.exact && ` In full: ${text.reliability} and ${text.unreliability}.`;
  const outages = weak.ranking && outagesText(weak.ranking);
  return html`<p class="question">${askedText(asked)}:</p>
${headline(readoutsOf(asked, result))}
${outages && html`<p>${numbers(outages)}</p>`}
<p class="aside">${numbers(methodText(result) + (error || inFull || ''))}</p>
${[...warningsOf(asked, result), ...leftOut].map(warning)}
${alone && html`<p>${numbers(sharingText(asked, result, alone))}</p>`}`;
}

function lifetime(findings: ReportFindings, { own, curve }: Lives): Markup {
  const { network } = findings.asked;
  const points = curve?.points ?? [];
  const drawn = points.every(({ result }) => result.exact)
    ? ''
    : ' The band is the curve’s 95% interval, or its bounds.';
  return html`<p class="question">${lifeAskedText(network)}:</p>
${headline(lifeReadouts(network, own))}
${aside(`${lifeMethodText(own)}${own.exact ? '' : ` The seed is ${own.seed}.`}${drawn}`)}
${lifeWarnings(findings).map(warning)}
${lifeNotes(network, own).map((note) => html`<p>${note}</p>`)}
${points.length > 1 && own.mttf.high > 0 && html`<figure>${lifeCurveSvg(network, own, points)}</figure>`}`;
}

function marksOf({ asked, weak, rank }: FullReport): Marks | undefined {
  return weak.ranking?.byGain.length
    ? rankingMarks(asked, chosenMeasure(rankMeasures(asked, weak.ranking), rank))
    : undefined;
}

function picture(findings: ReportFindings): Markup {
  const svg = printedPicture(findings.asked, findings.result && marksOf(findings));
  return svg ? html`<figure>${trusted(svg)}</figure>` : aside('The network is too large to draw.');
}

function recommendation({ asked, weak, suggestion }: FullReport): Markup {
  const callout = ({ action, effect }: Advice, lead?: string) =>
    html`<p class="callout">${lead}<strong>${action}</strong> ${numbers(effect)}</p>`;
  const ofRisks = weak.ranking && riskAdvice(asked, weak.ranking);
  return html`${ofRisks && callout(ofRisks)}${callout(adviceOf(asked, suggestion), suggestion.tried && 'The plan that was tried: ')}`;
}

function ranking({ asked, weak, rank }: FullReport): Markup {
  const singles = html`<p>${singlePointsText(asked, weak)}</p>${weakPointWarnings(weak).map(warning)}`;
  if (!weak.ranking) return singles;
  const measure = chosenMeasure(rankMeasures(asked, weak.ranking), rank);
  if (measure.places.length === 0)
    return html`${singles}<p>No single part was found to make a difference.</p>`;
  const remark = [measure.meaning, rankingCaveat(measure)].filter(Boolean).join(' ');
  return html`${singles}${table(rankingListing(asked, weak, weak.ranking, measure), MOST_ROWS, remark)}`;
}

function weakestNodes({ asked, reach }: FullReport): Markup | undefined {
  if (!reach) return undefined;
  const remark = numbers(nodeReachText(reach));
  return section(
    'Weakest nodes',
    reach.weakest.length > 0
      ? table(nodeReachListing(asked, reach), MOST_ROWS, remark)
      : html`<p>${remark}</p>`,
  );
}

/** The two answers and the two lifetimes, as far as there are any: first in words, and then in tables. */
function sideBySide(findings: ReportFindings, of: keyof typeof SIDES): Markup | undefined {
  const { network } = findings.asked;
  const inOrder = <Side>(own?: Side, other?: Side): [Side, Side] | undefined =>
    own && other ? (of === 'baseline' ? [other, own] : [own, other]) : undefined;
  const [words, tables]: [string[], Listing[]] = [[], []];
  if (findings.result) {
    const { asked, result, comparison, whatIf } = findings;
    const answers = inOrder(result, { baseline: comparison, scenario: whatIf }[of]?.result);
    if (answers) words.push(differenceText(asked, ...answers));
    if (answers) tables.push(comparisonListing(asked, of, ...answers));
  }
  const lives = inOrder(findings.lives?.own, findings.lives?.[of]);
  if (lives) words.push(lifeChangeText(network, ...lives));
  if (lives) tables.push(lifeComparisonListing(network, of, ...lives));
  if (words.length === 0) return undefined;
  return html`<p>${numbers(words.join(' '))}</p>\n${tables.map((listing) => table(listing, MOST_ROWS))}`;
}

function compared(findings: ReportFindings): Markup | undefined {
  const [{ asked, baseline }, sides] = [findings, sideBySide(findings, 'baseline')];
  if (!baseline || !sides) return undefined;
  const changes = changesFrom(baseline, asked.network);
  const other = otherQuestionText(asked.network, baseline);
  return section(
    'Comparison with the baseline',
    html`${other && warning(other)}${sides}
${changes.length > 0 ? table(changesListing(changes), changes.length) : aside('No part has changed.')}`,
  );
}

function supposed(findings: ReportFindings): Markup | undefined {
  const [{ asked, scenario, lives }, sides] = [findings, sideBySide(findings, 'scenario')];
  // A plan alone is the recommendation, which says nothing of the lifetime.
  if (!sides || (!lives && scenario.every(({ kind }) => kind === 'double'))) return undefined;
  const changes = scenarioChanges(asked.network, scenario);
  return section(
    'What if',
    html`${sides}
${table(changesListing(changes), changes.length, 'The rest of this report is about the network as it is, without these changes.')}`,
  );
}

function likeliestCuts({ asked, weak }: FullReport): Markup | undefined {
  if (!weak.cuts?.length) return undefined;
  const meaning = byCriterion(asked.network, {
    connection: () => 'A cut is a set of parts that stops the system if all of them fail at once.',
    demand: () =>
      'A cut is a set of parts whose failing together leaves less than the demand, with the others at their best.',
  });
  return section('How it is likeliest to fail', table(cutsListing(asked, weak), MOST_ROWS, meaning));
}

function sharedRisks(findings: ReportFindings): Markup | undefined {
  const { network } = findings.asked;
  if (!hasRisks(network)) return undefined;
  const ranked = findings.result && findings.weak.ranking;
  const listing = risksListing(network, ranked && rankMeasures(findings.asked, ranked)[0]);
  const meaning = 'A risk fails when it strikes, and then takes out all its parts at once.';
  return section('Shared risks', table(listing, MOST_RISKS, meaning));
}

function assumptions(findings: ReportFindings): Markup {
  const list = (items: readonly string[]) => html`<ul>${items.map((item) => html`<li>${item}</li>\n`)}</ul>`;
  const { network } = findings.asked;
  const standing = findings.result
    ? assumptionsOf(network, findings.weak, findings.suggestion.spending)
    : assumptionsOf(network);
  const read = findings.notes.filter((note) => !standing.includes(note));
  return html`${list(standing)}${read.length > 0 && html`<p>In reading the file, before any edit:</p>${list(read)}`}`;
}

/** Longer links still open from the file, but would fill the paper. */
const LONGEST_PRINTED = 2 * MAX_LINK_LENGTH;

function reproduction({ link, linkCaveat }: ReportFindings): Markup {
  const shown =
    link.length <= LONGEST_PRINTED
      ? html`<p class="link"><a href="${link}" target="_blank" rel="noopener">${link}</a></p>`
      : html`<p><a href="${link}" target="_blank" rel="noopener">Open it in Layercut.</a> At ${counted(link.length, 'character')}, the link is too long to print.</p>`;
  return html`${shown}${aside(linkCaveat)}`;
}

function fullBody(findings: FullReport): Markup {
  const { asked, suggestion, lives } = findings;
  const doubling = table(suggestionListing(asked, suggestion), MOST_STEPS, doublingText(asked));
  return html`${answer(findings)}
${recommendation(findings)}
${picture(findings)}
${section('What to mend first', ranking(findings))}
${suggestion.steps.length > 1 && section('What to double', doubling)}
${lives && section('Lifetime', lifetime(findings, lives))}
${supposed(findings)}
${compared(findings)}
${weakestNodes(findings)}
${likeliestCuts(findings)}`;
}

const lifeBody = (findings: ReportFindings & LifeFindings): Markup =>
  html`${lifetime(findings, findings.lives)}
${findings.leftOut.map(warning)}
${picture(findings)}
${aside('What to mend or double first changes as the parts age. Give a mission time to have that in the report too.')}
${supposed(findings)}
${compared(findings)}`;

export function reportHtml(findings: ReportFindings): string {
  const { name, nodes, arcs, risks = [] } = findings.asked.network;
  const title = name || 'Untitled network';
  const day = findings.date.toLocaleDateString('en-GB', { dateStyle: 'long' });
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: reliability report</title>
<style>${trusted(REPORT_STYLE)}</style>
</head>
<body>
<main>
<p class="eyebrow">Reliability report · ${counted(nodes.length, 'node')}, ${counted(arcs.length, 'arc')}${risks.length > 0 && `, ${counted(risks.length, 'risk')}`}</p>
<h1>${title}</h1>
${findings.result ? fullBody(findings) : lifeBody(findings)}
${sharedRisks(findings)}
${section('Assumptions', assumptions(findings))}
${section('To reproduce this', reproduction(findings))}
</main>
<footer class="aside">Made with Layercut ${version} on ${day}.</footer>
</body>
</html>
`.source;
}
