import './graph.css';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { withChances } from '../../drawing/chances';
import { type Marks, withFailedParts } from '../../drawing/marks';
import { palettes } from '../../drawing/palette';
import { elementCount, MOST_DRAWN, MOST_IN_FULL } from '../../drawing/scene';
import { type Network, nodeName } from '../../network/model';
import type { Hit } from '../../network/parts';
import { grouped } from '../../text/digits';
import { engine } from '../state/engine';
import { origin } from '../state/network';
import { announce } from '../state/notices';
import { dark } from '../state/theme';
import { IconButton } from '../ui/button';
import { type Drawing, partsAt } from './drawing';
import { GraphCanvas, type GraphViewProps } from './graph-canvas';
import { GraphLegend } from './graph-legend';
import { GraphSearch } from './graph-search';
import { GraphTable } from './graph-table';
import { KeyCursor } from './key-cursor';
import { partWords, sought } from './part-words';

const limit = (count: number): string => `beyond ${grouped(count)} arcs or nodes`;

/** Up to this many arcs, with nothing but numbers for names, the eye is quicker than a search. */
const SEEN_AT_A_GLANCE = 16;

const worthSearching = ({ nodes, arcs, risks }: Network): boolean =>
  risks !== undefined ||
  arcs.length > SEEN_AT_A_GLANCE ||
  arcs.some(({ name }) => name) ||
  nodes.some((node) => /\p{L}.|.\p{L}/u.test(nodeName(node)));

/** The part that the keyboard, the search or the pointer points at is lit like a current one. */
function pointingAt(marks: Marks, hit: Hit | undefined): Marks {
  if (!hit) return marks;
  const own = marks[hit.kind];
  return {
    ...marks,
    [hit.kind]: (index: number) => (index === hit.index ? { ...own?.(index), current: true } : own?.(index)),
  };
}

/** A network with a view's marks on it, over a strip for its legend and tools. It fills its parent, which must have a height. */
export function GraphView(given: GraphViewProps): JSX.Element {
  const { network, p, nodeP, riskP } = useMemo(
    () => withChances(engine.core, given.network),
    [given.network],
  );
  const props = { ...given, network };
  const drawing = useRef<Drawing>(null);
  const [tableChosen, setTableChosen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const [pointed, setPointed] = useState<Hit>();
  const [search, setSearch] = useState<{ found?: Hit; among?: string }>();
  // An index means another part once parts come or go, or another network is opened.
  const among = `${origin.value} ${network.nodes.length} ${network.arcs.length} ${network.risks?.length}`;
  const [hovered, setHovered] = useState<{ index: number; among: string }>();
  const onHover = (index: number | undefined) =>
    setHovered((last) =>
      index === undefined
        ? undefined
        : last?.index === index && last.among === among
          ? last
          : { index, among },
    );
  const underPointer =
    hovered?.among === among ? ({ kind: 'risk', index: hovered.index } as const) : undefined;
  const found = search?.among === among ? search.found : undefined;
  const marks = withFailedParts(props.marks ?? {}, network, p);
  const palette = palettes[dark.value ? 'dark' : 'light'];
  const drawn = elementCount(network) <= MOST_DRAWN;
  const asTable = tableChosen || !drawn;
  const moveCursor = (hit: Hit | undefined) => {
    setPointed(hit);
    if (hit) drawing.current?.bringIntoView(hit);
  };
  const find = (hit: Hit) => {
    setSearch({ found: hit, among });
    drawing.current?.reveal(partsAt(hit));
    props.handling?.onFind(hit);
    announce(`Found ${partWords(network, hit, marks)}.`);
  };
  const zoomBy = (factor: number) => () => drawing.current?.zoomBy(factor);
  const closeSearch = () => {
    setSearch(undefined);
    root.current?.querySelector<HTMLElement>('.graph-find')?.focus();
  };
  return (
    <div class="graph" data-testid="graph" ref={root}>
      {search && <GraphSearch {...props} found={found} onFind={find} onClose={closeSearch} />}
      <div class="remainder">
        {asTable ? (
          <GraphTable {...{ ...props, marks, p, nodeP, riskP, found }} />
        ) : (
          <>
            <GraphCanvas
              {...{ ...props, p, nodeP, riskP, palette, drawing, onHover }}
              marks={pointingAt(pointingAt(marks, pointed ?? found), underPointer)}
            />
            <KeyCursor {...props} marks={marks} at={pointed} onMove={moveCursor} />
          </>
        )}
      </div>
      <div class="graph-strip">
        <div class="graph-key">
          {!asTable && <GraphLegend {...{ network, marks, palette }} />}
          {!drawn && <p>The drawing is left out {limit(MOST_DRAWN)}.</p>}
          {!asTable && elementCount(network) > MOST_IN_FULL && (
            <p>Simplified {limit(MOST_IN_FULL)}: zoom in for detail.</p>
          )}
        </div>
        <div class="graph-tools no-print no-present">
          {worthSearching(network) && (
            <IconButton
              small
              class="graph-find"
              icon="search"
              label={`Find ${sought(network)}`}
              aria-expanded={search !== undefined}
              onClick={() => setSearch(search ? undefined : {})}
            />
          )}
          {!asTable && (
            <>
              <IconButton small class="graph-zoom" icon="minus" label="Zoom out" onClick={zoomBy(1 / 1.5)} />
              <IconButton small icon="plus" label="Zoom in" onClick={zoomBy(1.5)} />
              <IconButton small icon="fit" label="Fit the network" onClick={() => drawing.current?.fit()} />
            </>
          )}
          {drawn && (
            <IconButton
              key="table"
              small
              icon="table"
              label="Show as a table"
              pressed={asTable}
              onClick={() => setTableChosen(!asTable)}
            />
          )}
        </div>
      </div>
    </div>
  );
}
