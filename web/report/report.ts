// A report to hand over: one HTML file, with no script and no outside request.
import { version } from '../../package.json';
import { byCriterion } from '../network/criterion';
import { MAX_LINK_LENGTH } from '../network/link';
import { hasRisks } from '../network/risks';
import { counted } from '../text/wording';
import { askedText, methodText, readoutsOf, warningsOf } from './answer';
import { resultText } from './answer-digits';
import { assumptionsOf } from './assumptions';
import { changesFrom, changesListing, scenarioChanges } from './changes';
import { comparisonListing, differenceText, otherQuestionText } from './comparison';
import type { ReportFindings } from './gather';
import { html, type Markup, numbers, table, trusted } from './html';
import { nodeReachListing, nodeReachText } from './node-reach';
import { printedPicture } from './picture';
import { chosenMeasure, rankingCaveat, rankingListing, rankingMarks, rankMeasures } from './ranking';
import { riskAdvice, risksListing, sharingText } from './risks';
import { REPORT_STYLE } from './style';
import { type Advice, adviceOf, doublingText, suggestionListing } from './suggestion';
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

function answer({ asked, result, alone, weak, leftOut }: ReportFindings): Markup {
  const entries = readoutsOf(asked, result).map(
    ({ name, value, notes }) =>
      html`<div><dt>${name}</dt><dd>${numbers(value)}</dd>${notes.map((note) => html`<dd>${numbers(note)}</dd>`)}</div>`,
  );
  const text = resultText(result);
  const error = result.atLeast
    ? ` The seed is ${result.seed}.`
    : result.kind === 'sampled' &&
      ` The standard error is ${text.standardError}, and the seed ${result.seed}.`;
  const inFull = result.exact && ` In full: ${text.reliability} and ${text.unreliability}.`;
  const outages = weak.ranking && outagesText(weak.ranking);
  return html`<p class="question">${askedText(asked)}:</p>
<dl>${entries}</dl>
${outages && html`<p>${numbers(outages)}</p>`}
<p class="aside">${numbers(methodText(result) + (error || inFull || ''))}</p>
${[...warningsOf(asked, result), ...leftOut].map(warning)}
${alone && html`<p>${numbers(sharingText(asked, result, alone))}</p>`}`;
}

function picture({ asked, weak, rank }: ReportFindings): Markup {
  const marks = weak.ranking?.byGain.length
    ? rankingMarks(asked, chosenMeasure(rankMeasures(asked, weak.ranking), rank))
    : undefined;
  const svg = printedPicture(asked, marks);
  return svg ? html`<figure>${trusted(svg)}</figure>` : aside('The network is too large to draw.');
}

function recommendation({ asked, weak, suggestion }: ReportFindings): Markup {
  const callout = ({ action, effect }: Advice, lead?: string) =>
    html`<p class="callout">${lead}<strong>${action}</strong> ${numbers(effect)}</p>`;
  const ofRisks = weak.ranking && riskAdvice(asked, weak.ranking);
  return html`${ofRisks && callout(ofRisks)}${callout(adviceOf(asked, suggestion), suggestion.tried && 'The plan that was tried: ')}`;
}

function ranking({ asked, weak, rank }: ReportFindings): Markup {
  const singles = html`<p>${singlePointsText(asked, weak)}</p>${weakPointWarnings(weak).map(warning)}`;
  if (!weak.ranking) return singles;
  const measure = chosenMeasure(rankMeasures(asked, weak.ranking), rank);
  if (measure.places.length === 0)
    return html`${singles}<p>No single part was found to make a difference.</p>`;
  const remark = [measure.meaning, rankingCaveat(measure)].filter(Boolean).join(' ');
  return html`${singles}${table(rankingListing(asked, weak, weak.ranking, measure), MOST_ROWS, remark)}`;
}

function weakestNodes({ asked, reach }: ReportFindings): Markup | undefined {
  if (!reach) return undefined;
  const remark = numbers(nodeReachText(reach));
  return section(
    'Weakest nodes',
    reach.weakest.length > 0
      ? table(nodeReachListing(asked, reach), MOST_ROWS, remark)
      : html`<p>${remark}</p>`,
  );
}

function compared({ asked, result, comparison }: ReportFindings): Markup | undefined {
  if (!comparison) return undefined;
  const changes = changesFrom(comparison.baseline, asked.network);
  const other = otherQuestionText(asked.network, comparison.baseline);
  return section(
    'Comparison with the baseline',
    html`<p>${numbers(differenceText(asked, comparison.result, result))}</p>${other && warning(other)}
${table(comparisonListing(asked, 'baseline', comparison.result, result), MOST_ROWS)}
${changes.length > 0 ? table(changesListing(changes), changes.length) : aside('No part has changed.')}`,
  );
}

function supposed({ asked, result, whatIf }: ReportFindings): Markup | undefined {
  // A plan alone is the recommendation.
  if (!whatIf || whatIf.scenario.every(({ kind }) => kind === 'double')) return undefined;
  const changes = scenarioChanges(asked.network, whatIf.scenario);
  return section(
    'What if',
    html`<p>${numbers(differenceText(asked, result, whatIf.result))}</p>
${table(comparisonListing(asked, 'scenario', result, whatIf.result), MOST_ROWS)}
${table(changesListing(changes), changes.length, 'The rest of this report is about the network as it is, without these changes.')}`,
  );
}

function assumptions({ asked, weak, suggestion, notes }: ReportFindings): Markup {
  const list = (items: readonly string[]) => html`<ul>${items.map((item) => html`<li>${item}</li>\n`)}</ul>`;
  const standing = assumptionsOf(asked, weak, suggestion.spending);
  const read = notes.filter((note) => !standing.includes(note));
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

export function reportHtml(findings: ReportFindings): string {
  const { asked, weak, suggestion, date } = findings;
  const { name, nodes, arcs, risks = [] } = asked.network;
  const title = name || 'Untitled network';
  const day = date.toLocaleDateString('en-GB', { dateStyle: 'long' });
  const doubling = table(suggestionListing(asked, suggestion), MOST_STEPS, doublingText(asked));
  const cuts = table(
    cutsListing(asked, weak),
    MOST_ROWS,
    byCriterion(asked.network, {
      connection: () => 'A cut is a set of parts that stops the system if all of them fail at once.',
      demand: () =>
        'A cut is a set of parts whose failing together leaves less than the demand, with the others at their best.',
    }),
  );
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
${answer(findings)}
${recommendation(findings)}
${picture(findings)}
${section('What to mend first', ranking(findings))}
${suggestion.steps.length > 1 && section('What to double', doubling)}
${supposed(findings)}
${compared(findings)}
${weakestNodes(findings)}
${Boolean(weak.cuts?.length) && section('How it is likeliest to fail', cuts)}
${hasRisks(asked.network) && section('Shared risks', table(risksListing(asked, weak), MOST_RISKS, 'A risk fails when it strikes, and then takes out all its parts at once.'))}
${section('Assumptions', assumptions(findings))}
${section('To reproduce this', reproduction(findings))}
</main>
<footer class="aside">Made with Layercut ${version} on ${day}.</footer>
</body>
</html>
`.source;
}
