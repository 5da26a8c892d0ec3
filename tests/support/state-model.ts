// Random sequences of all that a user can do to the page's state, in one tab and in two. Every part carries a tag that
// no edit changes, an arc's capacity or a node's y, and costs as much as its tag. So the model knows which part is which
// without asking the code under test.
import fc from 'fast-check';
import { expect } from 'vitest';
import { baselineFromKey } from '../../web/analysis/baseline';
import { parseCosts } from '../../web/analysis/costs';
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { chance, lawOf } from '../../web/network/law';
import { formatFragment, parseFragment } from '../../web/network/link';
import { writeRows } from '../../web/page/editor/cells';
import * as edits from '../../web/page/editor/operations';
import { engine } from './engine';
import { newBrowser, Tab } from './tabs';

let tags = 0;
const fresh = (word) => `${word}-${++tags}`;
const pick = (list, at) => list[at % list.length];
const partsOf = ({ arcs, nodes }) => [...arcs, ...nodes];
const tagOf = (network, part) => partsOf(network)[part].capacity ?? partsOf(network)[part].y;
const repaired = (mtbf) => lawOf({ mtbf, mttr: 20 });

function plant() {
  const nodes = [0, 1, 2, 3, 4].map((x) => ({
    ...{ id: fresh('site'), x, y: tags },
    ...(x % 2 && { label: fresh('label'), law: repaired(900) }),
  }));
  const arcs = ['01', '02', '12', '13', '23', '23', '34'].map(([from, to], at) => ({
    ...{ from: nodes[from].id, to: nodes[to].id, law: repaired(100 + 10 * (at % 4)), capacity: ++tags },
    ...(at < 3 && { name: fresh('pipe') }),
  }));
  return { name: fresh('plant'), source: nodes[0].id, sink: nodes[4].id, alsoTo: [nodes[3].id], nodes, arcs };
}

const namesIn = (network) =>
  [network.name, ...partsOf(network).flatMap(({ id, label, name }) => [id, label, name])].filter(Boolean);

const node = (network, at) => at % network.nodes.length;
const arc = (network, at) => at % network.arcs.length;
const part = (page, at) => at % partsOf(page.network.value).length;

/** Edits that remove no part. */
const CHANGES = {
  figure: (network, a, b) => edits.changeArc(network, arc(network, a), { mtbf: 50 + b, mttr: 5 }),
  everyP: (network, a) => edits.setAllProbabilities(network, 0.5 + a / 200),
  move: (network, a, b) => edits.moveArc(network, arc(network, a), arc(network, b)),
  renameNode: (network, a) => edits.renameNode(network, node(network, a), fresh('site')),
  renameArc: (network, a) => edits.changeArc(network, arc(network, a), { name: fresh('pipe') }),
  retitle: (network) => edits.renameNetwork(network, fresh('plant')),
  add: (network, a, b) =>
    writeRows(network, network.arcs.length, [
      {
        from: pick(network.nodes, a).id,
        to: pick(network.nodes, a + 1 + (b % 2)).id,
        p: '0.7',
        capacity: `${++tags}`,
      },
    ]),
};

const REMOVALS = {
  deleteArc: (network, a) => (network.arcs.length > 4 ? edits.deleteArc(network, arc(network, a)) : network),
  deleteNode(network, a) {
    const smaller = edits.deleteNode(network, node(network, a));
    return smaller.nodes.length > 2 && smaller.arcs.length > 1 ? smaller : network;
  },
};

/** What the study names, by tags. */
function named({ network, study }) {
  const ends = ({ from, to }) => [from, to].map((id) => network.nodes.find((each) => each.id === id).y);
  const tagsIn = (change) =>
    change.arc
      ? ends(change.arc)
      : (change.parts ?? [change.part]).map((each) => tagOf(network, each)).sort();
  return {
    scenario: study.scenario.map((change) => [change.kind, change.times, ...tagsIn(change)].join()),
    costs: [...(study.costs?.byPart.values() ?? [])].sort(),
  };
}

const editing = (change, removes) => async (tab, a, b) => {
  const [before, removed] = [named(tab.page.opened.value), tab.page.removedSincePinning()];
  await tab.act(({ edit }) => edit((network) => change(network, a, b)));
  const after = named(tab.page.opened.value);
  const left = new Set(partsOf(tab.page.network.value).map((each) => each.capacity ?? each.y));
  // A part that is renamed must not stay in the baseline under its old name, as one that was removed.
  if (!removes) expect(tab.page.removedSincePinning()).toBeLessThanOrEqual(removed);
  if (!removes) expect(after).toEqual(before);
  else expect(after.costs.filter((cost) => !before.costs.includes(cost) || !left.has(cost))).toEqual([]);
};

const answerOf = async (page) =>
  (await run(engine, pack(page.shownNetwork.value), { method: 'exact' })).unreliability;

/** All that the tab shows and holds of its network. */
const onScreen = ({ opened, view, panel, editing, sincePinning }) => ({
  link: formatFragment(opened.value.network),
  ...named(opened.value),
  limit: [opened.value.study.limit, opened.value.study.budget],
  since: opened.value.study.baseline && sincePinning.value.map(({ name, change }) => name + change).sort(),
  place: [view.value, editing.value, view.value === 'analyse' && panel.value],
});

const pieceOf = (page) => page.findWork(page.keeper.holding(page.opened.value)?.id ?? '');

/** Whether the tab shows its work as that is saved. */
const agrees = (page) =>
  !pieceOf(page) || formatFragment(page.networkIn(pieceOf(page))) === formatFragment(page.network.value);

const travelling =
  (steps) =>
  async (tab, _a, _b, { left }) => {
    const before = tab.page.origin.value;
    const target = tab.entries[tab.at + steps]?.state?.origin;
    if (!(await tab.go(steps))) return;
    if (tab.page.origin.value !== before) expect(agrees(tab.page)).toBe(true);
    // In a tab on its own, a network is as it was left, whatever its entry's address says.
    const { scenario, costs } = onScreen(tab.page);
    if (left?.has(target) && tab.page.origin.value === target)
      expect({ scenario, costs }).toEqual(left.get(target));
  };

/** None of these may change what is saved of any network. */
const LOOKS = {
  fail: (tab, a) => tab.act((page) => page.toggleFailure(part(page, a))),
  improve: (tab, a) => tab.act((page) => page.improve(page.network.value.arcs.length > a ? a : 0)),
  link: (tab, a) =>
    tab.act(({ tryChange, network }) => {
      const [from, to] = [a, a + 1].map((at) => pick(network.value.nodes, at).id);
      return tryChange({
        kind: 'link',
        arc: { from, to, law: chance(0.6), capacity: ++tags, directed: a % 2 > 0 },
      });
    }),
  plan: (tab, a, b) =>
    tab.act((page) =>
      page.tryChange({
        kind: 'double',
        parts: [...new Set([part(page, a), part(page, b)])].sort((x, y) => x - y),
      }),
    ),
  async takeBack(tab, a) {
    const { network, study, origin } = tab.page.opened.value;
    const change = pick(study.scenario, a);
    if (!change) return;
    await tab.act(({ takeBack }) => takeBack(change));
    expect(tab.page.scenario.value).toEqual(study.scenario.filter((each) => each !== change));
    expect([tab.page.network.value === network, tab.page.origin.value]).toEqual([true, origin]);
  },
  pin: (tab, a) => tab.act(({ pin, unpin }) => (a % 4 ? pin() : unpin())),
  limit: (tab, a) =>
    tab.act((page) => page.changeStudy({ limit: a % 3 ? 'budget' : 'count', budget: 1 + a })),
  view: (tab, a) => tab.act(({ goTo }) => goTo(pick(['analyse', 'learn', 'analyse', 'compare'], a))),
  panel: (tab, a) => tab.act(({ setKeys }) => setKeys({ panel: pick(['curves', 'importance'], a) })),
  editor: (tab) =>
    tab.act(({ editing }) => {
      editing.value = !editing.value;
    }),
  refuse: (tab, a) => {
    tab.refusals = a % 5;
  },
  async reload(tab) {
    const [before, piece] = [onScreen(tab.page), tab.page.keeper.holding(tab.page.opened.value)];
    const stale = piece && !tab.page.sameWork(piece, pieceOf(tab.page) ?? piece);
    await tab.reload();
    expect(agrees(tab.page)).toBe(true);
    if (stale) expect(tab.page.notice.value.title).toMatch(/another tab/);
    else expect(onScreen(tab.page)).toEqual(before);
  },
  back: travelling(-1),
  backTwice: travelling(-2),
  forward: travelling(1),
  earlier: (tab, a) =>
    tab.act(
      ({ listWork, takeWork, switchTo }) => listWork().length && switchTo(takeWork(pick(listWork(), a))),
    ),
  async share(tab, a, _, { tabs, sent }) {
    const link = a % 2 ? tab.address : tab.page.linkFragment({});
    const [answer, { scenario, costs }] = [await answerOf(tab.page), onScreen(tab.page)];
    sent.push(link);
    const stranger = await Tab.open(newBrowser(), link);
    expect([await answerOf(stranger.page), onScreen(stranger.page).scenario]).toEqual([answer, scenario]);
    expect(onScreen(stranger.page).costs).toEqual('costs' in parseFragment(link).keys ? costs : []);
    expect([stranger.page.errorNotice.value, stranger.page.listWork()]).toEqual([undefined, []]);
    await tabs.at(-1).follow(link);
    expect(await answerOf(tabs.at(-1).page)).toBe(answer);
  },
  oldLink: (tab, a, _, { sent }) => sent.length && tab.follow(pick(sent, a)),
};

/** These may write over the piece that the tab shows, and no other. */
const WORK = {
  ...Object.fromEntries(Object.entries(CHANGES).map(([name, change]) => [name, editing(change, false)])),
  ...Object.fromEntries(Object.entries(REMOVALS).map(([name, change]) => [name, editing(change, true)])),
  question: (tab, a) =>
    tab.act(({ chooseQuestion }) => chooseQuestion(pick(['pair', 'sinks', 'all', 'demand'], a))),
  cost: (tab, a) =>
    tab.act((page) => {
      const priced = part(page, a);
      const byPart = new Map(page.study.value.costs?.byPart).set(priced, tagOf(page.network.value, priced));
      page.changeStudy({ limit: 'budget', costs: { byPart, other: 1 } });
    }),
  async keep(tab) {
    const answer = await answerOf(tab.page);
    await tab.act((page) => page.scenario.value.length && page.keepScenario());
    expect([await answerOf(tab.page), tab.page.scenario.value]).toEqual([answer, []]);
  },
  undo: (tab) => tab.act(({ undo }) => undo()),
  redo: (tab) => tab.act(({ redo }) => redo()),
  async open(tab) {
    await tab.act(({ openNetwork }) => openNetwork(plant()));
    expect(tab.page.study.value).toEqual({ scenario: [] });
  },
  reopen: (tab) => tab.act(({ openNetwork, network }) => openNetwork({ ...network.value })),
};

async function renameSaved(tab, a) {
  const [piece, name] = [pick(tab.page.listWork(), a), fresh('plant')];
  if (!piece) return;
  await tab.act(({ renameWork }) => renameWork(piece.id, name));
  expect(tab.page.findWork(piece.id).name).toBe(name);
}

const ACTIONS = { ...LOOKS, ...WORK, renameSaved };

const savedIn = ({ listWork }) =>
  new Map(listWork().map(({ id, columns, study }) => [id, columns + study.costs]));

function checkCosts(network, costs) {
  for (const [priced, cost] of costs?.byPart ?? []) expect(tagOf(network, priced)).toBe(cost);
}

function checkAddress({ page, address }) {
  const { network, keys } = parseFragment(address);
  expect(formatFragment(network)).toBe(formatFragment(page.network.value));
  const shown = new Set(namesIn(page.network.value));
  const told = [
    ...(keys.baseline ? namesIn(baselineFromKey(keys.baseline)) : []),
    ...(address.match(/(site|label|pipe|plant)-\d+/g) ?? []),
  ];
  expect(told.filter((name) => !shown.has(name))).toEqual([]);
  const analysing = page.view.value === 'analyse';
  const pricing = analysing && page.panel.value === 'importance' && !page.editing.value;
  expect('scenario' in keys).toBe(page.scenario.value.length > 0);
  expect('costs' in keys).toBe(pricing && page.study.value.limit === 'budget');
  if ('baseline' in keys) expect(analysing && page.study.value.baseline).toBeTruthy();
}

async function play(count, steps) {
  tags = 0;
  const browser = newBrowser();
  const tabs = [await Tab.open(browser, `${formatFragment(plant())}&view=analyse`)];
  await WORK.retitle(tabs[0]);
  if (steps.length % 2) await LOOKS.pin(tabs[0], 1);
  if (count > 1) tabs.push(await Tab.open(browser, 'view=analyse'));
  const model = { tabs, sent: [], left: count > 1 ? undefined : new Map() };
  for (const [name, which, a, b] of steps) {
    const tab = pick(tabs, which);
    const [before, own] = [savedIn(tab.page), tab.page.keeper.holding(tab.page.opened.value)];
    const wasCurrent = own && own.columns + own.study.costs === before.get(own.id);
    await ACTIONS[name](tab, a, b, model);
    const after = savedIn(tab.page);
    const overwritten = [...before].flatMap(([id, held]) => (after.get(id) === held ? [] : id));
    if (name in LOOKS) expect(after).toEqual(before);
    // An example or a link that was undone to is no work, and its edits return to the piece that they left.
    else if (name in WORK && own && overwritten.length > 0)
      expect([overwritten, wasCurrent]).toEqual([[own.id], true]);
    if (name in WORK) expect(agrees(tab.page) || !wasCurrent).toBe(true);
    for (const each of tabs) {
      checkAddress(each);
      checkCosts(each.page.network.value, each.page.study.value.costs);
    }
    for (const piece of tab.page.listWork().filter(({ id }) => after.get(id) !== before.get(id))) {
      const network = tab.page.networkIn(piece);
      checkCosts(network, parseCosts(network, piece.study.costs ?? ''));
    }
    if (count === 1) expect(tab.page.notice.value?.title ?? '').not.toMatch(/another tab/);
    model.left?.set(tab.page.origin.value, named(tab.page.opened.value));
  }
}

const step = fc.tuple(
  fc.constantFrom(...Object.keys(ACTIONS), 'cost', 'pin', 'deleteNode', 'back', 'reload', 'undo'),
  fc.nat(1),
  fc.nat(40),
  fc.nat(40),
);

export const checkSequences = (tabs, numRuns) =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => play(tabs, steps)),
    { numRuns },
  );
