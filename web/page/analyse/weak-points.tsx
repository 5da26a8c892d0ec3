import type { JSX } from 'preact';
import { significant } from '../../engine/digits';
import { importance, type RankedPart, ranked } from '../../engine/importance';
import { pack } from '../../engine/pack';
import type { Network } from '../../network/model';
import { arcEnds, nameOfNodeAt } from '../../network/names';
import { formatP } from '../../network/numbers';
import { ArcName } from '../graph/arc-name';
import type { Parts } from '../graph/marks';
import { engine } from '../state/engine';
import { arcP } from '../state/network';
import { usePages } from '../ui/pager';
import { TableScroll } from '../ui/table-scroll';
import { Figures } from './figures';
import { type Job, useJob } from './job';
import { JobStatus } from './job-status';

export interface WeakPoints {
  readonly parts: readonly RankedPart[];
  readonly cuts: readonly (Parts & { readonly allFail: number })[];
}

export function useWeakPoints(network: Network, wanted: boolean): Job<WeakPoints> {
  return useJob<WeakPoints>(
    async (signal, report) => {
      const [values, cuts] = await Promise.all([
        importance(engine, pack(network), { signal, onProgress: ({ fraction }) => report(fraction) }),
        engine.call('likeliestCuts', [pack(network), 5], { signal }),
      ]);
      return { parts: ranked(values), cuts };
    },
    [network],
    wanted,
  );
}

interface ListProps {
  network: Network;
  found: WeakPoints;
  /** What the graph points out, by the key of its row. */
  shown: string | undefined;
  onShow: (key: string, parts: Parts) => void;
}

function Pointer(props: ListProps & { id: string; parts: Parts; children: JSX.Element }): JSX.Element {
  return (
    <button
      type="button"
      class="analyse-pointer"
      title="Show on the graph"
      aria-pressed={props.shown === props.id}
      onClick={() => props.onShow(props.id, props.parts)}
    >
      {props.children}
    </button>
  );
}

function Ranking(props: ListProps): JSX.Element {
  const { network, found } = props;
  const { rows, pager } = usePages(found.parts.length, 6);
  const greatest = found.parts[0]?.importance ?? 1;
  const row = ({ kind, index, importance, standardError }: RankedPart) => {
    const isArc = kind === 'arc';
    const id = `${kind}-${index}`;
    return (
      <tr key={id} aria-current={props.shown === id}>
        <td>{isArc ? <ArcName index={index} /> : 'node'}</td>
        <th scope="row">
          <Pointer {...props} id={id} parts={{ arcs: isArc ? [index] : [], nodes: isArc ? [] : [index] }}>
            <span>{isArc ? arcEnds(network, index) : nameOfNodeAt(network, index)}</span>
          </Pointer>
        </th>
        <td>{formatP((isArc ? arcP.value[index] : network.nodes[index]?.p) ?? 1)}</td>
        <td>
          <span class="analyse-bar" style={{ '--share': importance / greatest }} />
          <Figures text={significant(importance, standardError ? 2 : 4)} />
          {standardError ? <Figures text={` ± ${significant(standardError, 1)}`} /> : ''}
        </td>
      </tr>
    );
  };
  return (
    <div>
      <TableScroll label="Importance">
        <table class="table analyse-table" data-testid="importance">
          <thead>
            <tr>
              <th scope="col" colSpan={2}>
                Part
              </th>
              <th scope="col">
                <i>p</i>
              </th>
              <th scope="col">
                Importance{found.parts[0]?.standardError !== undefined && ' ± standard error'}
              </th>
            </tr>
          </thead>
          <tbody>{rows.flatMap((at) => found.parts.slice(at, at + 1).map(row))}</tbody>
        </table>
      </TableScroll>
      {pager}
    </div>
  );
}

const MOST_NAMED = 6;

function Cuts(props: ListProps): JSX.Element {
  const { network, found } = props;
  const members = ({ arcs, nodes }: Parts) => {
    const names = [
      ...arcs.slice(0, MOST_NAMED).map((arc) => arcEnds(network, arc)),
      ...nodes.slice(0, MOST_NAMED).map((node) => `node ${nameOfNodeAt(network, node)}`),
    ];
    const rest = arcs.length + nodes.length - names.length;
    if (rest > 0) names.push(`and ${rest} more`);
    return names.map((name, at) => (
      <span key={at} class="analyse-member">
        {at < names.length - 1 ? `${name};\u2002` : name}
      </span>
    ));
  };
  return (
    <table class="table analyse-table analyse-cuts" data-testid="cuts">
      <thead>
        <tr>
          <th scope="col">Likeliest cuts</th>
          <th scope="col" class="num">
            Chance that all fail
          </th>
        </tr>
      </thead>
      <tbody>
        {found.cuts.map((cut, index) => (
          <tr key={index} aria-current={props.shown === `cut-${index}`}>
            <th scope="row">
              <Pointer {...props} id={`cut-${index}`} parts={cut}>
                <span>{members(cut)}</span>
              </Pointer>
            </th>
            <td class="num">
              <Figures text={significant(cut.allFail, 3)} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What to fix first: the parts ranked by Birnbaum importance, and the likeliest cuts. */
export function WeakPointsPanel({
  job,
  ...rest
}: Omit<ListProps, 'found'> & { job: Job<WeakPoints> }): JSX.Element {
  const found = job.state.value.value;
  return (
    <div class="stack">
      <p class="analyse-why">
        A part’s Birnbaum importance is the chance that it alone decides whether the source reaches the sink.
        Any gain in its <i>p</i>, times its importance, is the gain in reliability. Click a part to find it on
        the graph.
      </p>
      <JobStatus job={job} doing="Ranking" />
      {found?.parts.length === 0 && <p class="callout">No single arc was found to make a difference.</p>}
      {found && found.parts.length > 0 && <Ranking {...rest} found={found} />}
      {found && found.cuts.length > 0 && <Cuts {...rest} found={found} />}
    </div>
  );
}
