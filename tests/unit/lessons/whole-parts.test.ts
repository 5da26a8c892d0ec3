// The lessons that know nothing of time or of units must teach on such parts as on their chances.
import { expect, test } from 'vitest';
import { LESSONS } from '../../../web/lessons';
import { Subject } from '../../../web/lessons/framework/subject';
import { range } from '../../../web/lessons/framework/table';
import { introduction } from '../../../web/lessons/paper/introduction';
import { exampleNetwork } from '../../../web/network/examples';
import { plain } from '../../../web/text/prose';
import { core } from '../../support/engine';
import { withFigures, withP } from '../../support/laws';
import { open, tableOf, texts } from './support';

/** Figures, and the whole part's chance after 100 hours. */
const PARTS = [
  [{ p: 0.9, units: 3, needs: 2 }, 0.972],
  [{ life: { law: 'weibull', shape: 2, scale: 400 }, age: 100 }, Math.exp(1 / 16 - 1 / 4)],
  [{ failureRate: 0.01, units: 2, standby: true }, 2 / Math.E],
  [{ life: { law: 'lognormal', median: 100, sigma: 1 }, units: 2 }, 0.75],
  [{ mtbf: 200, mttr: 5 }, Math.exp(-0.5)],
];

function bridgeOf(give, lesson) {
  const { nodes, arcs, ...bridge } = exampleNetwork('bridge');
  const hasRisk = lesson.risks !== undefined;
  return {
    ...bridge,
    nodes: nodes.with(1, give(nodes[1], PARTS[1])),
    arcs: arcs.map((arc, i) => ({ ...give(arc, PARTS[i]), ...(hasRisk && i > 2 && { risks: ['Duct'] }) })),
    ...(hasRisk && { risks: [give({ id: 'Duct' }, PARTS[3])] }),
  };
}

const asGiven = (part, [figures]) => withFigures(part, figures);
const asChance = (part, [, p]) => withP(part, p);

function shown(steps) {
  const rowsOf = (table) =>
    range(Math.min(table.rowCount, 16)).map((row) => table.row(row).map(({ text }) => text));
  const frames = range(20).map((i) => steps.frame(Math.ceil(1 + ((steps.count - 1) * (i + 1)) / 20)));
  return {
    words: frames.map(({ sentence, formula = [] }) => plain([...sentence, ...formula])),
    tables: [...steps.tables, ...steps.worksheet.tables].map(rowsOf),
    results: steps.worksheet.results,
  };
}

const TIMELESS = LESSONS.filter(({ ownTimes, id }) => !ownTimes && id !== 'flow');

test.each(TIMELESS)('$id takes each part whole at the mission time, or asks for one', (lesson) => {
  const given = bridgeOf(asGiven, lesson);
  const steps = open(lesson.id, { ...given, hours: 100 });
  expect(shown(steps)).toEqual(shown(open(lesson.id, bridgeOf(asChance, lesson))));
  expect(plain(steps.frame(1).sentence)).toContain('with all its units, after 100 hours without repair');
  expect(() => open(lesson.id, given)).toThrow(/no mission time/);
});

test('the introduction searches a network at its mission time', () => {
  const network = { ...bridgeOf(asGiven, {}), hours: 100 };
  expect(introduction(new Subject(core, network, { x: [1, 0, 0, 1, 1, 0] })).connected).toBe(false);
});

test('the flow lesson lists what an arc’s circuits carry together', () => {
  const { arcs, ...parallel } = exampleNetwork('parallel');
  const circuits = withFigures({ ...arcs[0], capacity: 5 }, { p: 0.9, units: 3, needs: 2 });
  const steps = open('flow', { ...parallel, arcs: [circuits], demand: 15 });
  const table = tableOf(steps, 'The capacities');
  expect([texts(table, 'Capacities'), texts(table, 'Chances')]).toEqual([
    ['0, 10, 15'],
    ['0.028, 0.243, 0.729'],
  ]);
  expect(steps.worksheet.results[0].value).toBe('0.729');
});
