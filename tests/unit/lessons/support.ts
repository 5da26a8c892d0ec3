import fc from 'fast-check';
import { readSettings } from '../../../web/lessons/framework/settings';
import { Steps } from '../../../web/lessons/framework/steps';
import { Subject } from '../../../web/lessons/framework/subject';
import { range } from '../../../web/lessons/framework/table';
import { LESSONS } from '../../../web/lessons/index';
import { exampleNetwork } from '../../../web/network/examples';
import { unflatten } from '../../../web/network/flat';
import { plain } from '../../../web/text/prose';
import { core } from '../../support/engine';
import { pOf } from '../../support/laws';

/** A lesson as a link with these keys opens it, on a network or a named example. */
export function open(id, network = 'bridge', keys = {}) {
  const subject = new Subject(
    core,
    typeof network === 'string' ? exampleNetwork(network) : network,
    readSettings(keys).settings,
  );
  return new Steps(
    LESSONS.find((lesson) => lesson.id === id),
    subject,
  );
}

export const framesOf = (steps) => range(steps.count, 1).map((step) => steps.frame(step));

export const frameAt = (steps, scene, row = 0) => steps.frame(steps.stepOf({ scene, row }));

export const lastFormula = (steps) => plain(steps.frame(steps.count).formula);

export const tableOf = (steps, title) =>
  steps.tables.find(({ name, caption }) => name === title || caption.includes(title));

/** The cells under a head. */
export function column(table, head) {
  const index = table.columns.findIndex((each) => plain(each.head) === head);
  return range(table.rowCount).map((row) => table.row(row)[index]);
}

export const texts = (table, head) => column(table, head).map(({ text }) => text);

/** Up to five nodes and six arcs: parallel, one-way, certain or impossible, with failing nodes, or no path. */
export const smallNetworks = fc
  .integer({ min: 2, max: 5 })
  .chain((count) => {
    const node = fc.integer({ min: 1, max: count }).map(String);
    const arc = fc
      .record({
        from: node,
        to: node,
        p: fc.constantFrom(0, 1, 0.3, 0.5, 0.85, 0.999),
        directed: fc.boolean(),
      })
      .filter(({ from, to }) => from !== to);
    return fc.record({
      source: fc.constant('1'),
      sink: fc.constant(String(count)),
      nodes: fc
        .array(fc.constantFrom(1, 1, 1, 1, 1, 1, 0.9, 0), { minLength: count, maxLength: count })
        .map((chances) => chances.map((p, i) => ({ id: String(i + 1), p }))),
      arcs: fc.array(arc, { minLength: 1, maxLength: 6 }),
    });
  })
  .map((flat) => unflatten(flat));

/** A search that shares no code with the core. The states are the arcs', the failing nodes' and the risks'. */
export function reaches({ nodes, arcs, risks = [], source, sink }, states) {
  const struck = risks.filter((_, i) => !states.at(i - risks.length)).map(({ id }) => id);
  const isStruck = (member) => member.risks?.some((id) => struck.includes(id));
  const failed = nodes.filter((node) => pOf(node) < 1).filter((_, i) => !states[arcs.length + i]);
  const down = [...failed, ...nodes.filter(isStruck)].map(({ id }) => id);
  const seen = new Set(down.includes(source) ? [] : [source]);
  for (const here of seen) {
    arcs.forEach(({ from, to, directed }, i) => {
      const there = from === here ? to : to === here && !directed ? from : undefined;
      if (states[i] && !isStruck(arcs[i]) && there && !down.includes(there)) seen.add(there);
    });
  }
  return seen.has(sink);
}
