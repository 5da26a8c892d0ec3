// What risks cost the exact method, and what they cost a network that has none.
import { readFileSync } from 'node:fs';
import { exampleNetwork } from '../../web/api';
import type { Engine } from '../../web/engine/engine';
import { pack } from '../../web/engine/pack';
import { readNetwork } from '../../web/network/read';
import { quickest } from './exact-timing';
import { released, timedApi } from './released';
import { atMost, type Row } from './report';
import { sideBySide } from './side-by-side';

/** The last commit whose core knew no risks. */
const BEFORE_RISKS = '79024cf';

/** The default budget of `auto`, and of importances. */
const BUDGET_SECONDS = 5;

/** A process's luck moves its time by a few per cent, which is as much as the target allows. */
const ROUNDS = 9;

const answers = JSON.parse(readFileSync('tests/fixtures/answers/risks.json', 'utf8'));
const networksOf = (kind: string) =>
  answers.filter((row) => row.kind.startsWith(kind)).map((row) => row.network);
const packed = (file) => pack(readNetwork(JSON.stringify(file)).network);
const withoutRisks = ({ risks, ...file }) => ({ ...file, arcs: file.arcs.map(({ risks, ...arc }) => arc) });
const asked = (file) => (file.alsoTo ? 'every node' : 'two terminals');

async function ducts(engine: Engine, file): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [call, what] of [
    ['solveExact', 'R'],
    ['exactImportance', 'importances'],
  ]) {
    const [plain, shared] = [withoutRisks(file), file]
      .map(packed)
      .map((network) => () => 1 / quickest(10, () => engine.core[call](network)));
    const [ratio, rates] = await sideBySide(plain, shared);
    rows.push(atMost(`germany50, ${asked(file)}, ${what}: ducts against none`, ratio, 20, rates));
  }
  return rows;
}

function mesh(engine: Engine): Row {
  const network = packed(networksOf('a mesh')[0]);
  const seconds = quickest(5, () => [engine.core.solveExact(network), engine.core.exactImportance(network)]);
  return {
    name: 'The mesh with 159 risks: R and importances',
    measured: `${seconds.toPrecision(2)} s`,
    target: `≤ ${BUDGET_SECONDS} s`,
    met: seconds <= BUDGET_SECONDS,
  };
}

/** Through each build's own API, on one worker. */
async function againstBefore(only = ''): Promise<Row[]> {
  const earlier = released(BEFORE_RISKS);
  if (!earlier) return [{ name: 'Without risks', measured: `skipped, as the history lacks ${BEFORE_RISKS}` }];
  const germany = withoutRisks(networksOf('germany50')[0]);
  const jobs = {
    'germany50, exact': [germany, { method: 'exact' }],
    'germany50, with its ranking': [germany, { importance: true }],
    'grid-10x10, exact': [exampleNetwork('grid-10x10'), { method: 'exact' }],
    'grid-10x10, every node, exact': [
      { ...exampleNetwork('grid-10x10'), alsoTo: 'all' },
      { method: 'exact' },
    ],
    'ladder-10000, exact': [exampleNetwork('ladder-10000'), { method: 'exact' }],
    'grid-30x30, cbat-mcs': [exampleNetwork('grid-30x30'), { method: 'cbat-mcs', samples: 2e6 }],
    'grid-30x30, rare': [exampleNetwork('grid-30x30'), { method: 'rare', samples: 2e4 }],
  };
  const rows: Row[] = [];
  for (const [name, [network, options]] of Object.entries(jobs).filter(([name]) => name.includes(only))) {
    const [before, now] = [earlier, 'dist'].map(
      (dist) => () => 1 / timedApi(dist, network, { ...options, workers: 1 }),
    );
    const [ratio, rates] = await sideBySide(before, now, ROUNDS);
    rows.push(atMost(`${name}: time against ${BEFORE_RISKS}`, ratio, 1.05, rates));
  }
  return rows;
}

export async function benchRisks(engine: Engine, { only }: { only?: string }): Promise<Row[]> {
  const rows: Row[] = [];
  for (const file of networksOf('germany50')) rows.push(...(await ducts(engine, file)));
  return [...rows, mesh(engine), ...(await againstBefore(only))];
}
