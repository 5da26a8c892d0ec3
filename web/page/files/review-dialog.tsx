// How a file is read: its columns and choices, to confirm or change, and the network that results.
import './review.css';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { palettes } from '../../drawing/palette';
import { pictureSvg } from '../../drawing/picture';
import { svgAddress } from '../../drawing/svg';
import { pack } from '../../engine/pack';
import { type ColumnRole, columnMapOf, mappedPairs } from '../../network/columns/roles';
import type { Network } from '../../network/model';
import { questionText } from '../../network/question';
import type { ReadResult } from '../../network/read';
import { messageOf } from '../../text/refusal';
import { engine } from '../state/engine';
import { sizeOf } from '../state/network';
import { dark } from '../state/theme';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { ColumnTable } from './column-table';
import { accept, type Reading, reviewed } from './opening';
import { tryInWorker } from './reader';
import { ReadingChoicesRow } from './reading-choices';

const PICTURE = { width: 440, height: 230 };
/** Laying out more arcs than this would hold up each change of a menu. */
const MOST_PICTURED = 400;
const MOST_LETTERED = 14;

function Sketch({ network }: { network: Network }): JSX.Element {
  const palette = palettes[dark.value ? 'dark' : 'light'];
  const svg = useMemo(() => {
    const lettered = network.arcs.length <= 2 * MOST_LETTERED;
    const p = lettered ? engine.core.arcProbabilities(pack(network)) : undefined;
    const arcLabels = network.arcs.length <= MOST_LETTERED;
    return pictureSvg(network, { ...PICTURE, unit: 0.8, palette, p, arcLabels, legend: false });
  }, [network, palette]);
  return <img {...PICTURE} src={svgAddress(svg)} alt="The network that results" />;
}

function Outcome({ result: { network, notes } }: { result: ReadResult }): JSX.Element {
  return (
    <div class="files-outcome">
      {network.arcs.length + network.nodes.length <= 2 * MOST_PICTURED && <Sketch network={network} />}
      <div>
        <p role="status">
          <strong>{sizeOf(network)}.</strong> {questionText(network)}
        </p>
        <ul class="small muted">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      </div>
    </div>
  );
}

export function ReviewDialog({ first }: { first: Reading }): JSX.Element {
  const [options, setOptions] = useState(first.options);
  const [reading, setReading] = useState(first);
  useEffect(() => {
    if (options === first.options) return;
    const reader = new AbortController();
    const request = { data: first.data, options };
    tryInWorker(request, reader.signal)
      .catch((error) => ({ refusal: messageOf(error), encodingGuessed: false }))
      .then((reply) => reader.signal.aborted || setReading({ ...request, reply }));
    return () => reader.abort();
  }, [first, options]);

  const { reply } = reading;
  const refused = 'refusal' in reply ? reply : undefined;
  const given = mappedPairs(options.map);
  const give = (heading: string, role: ColumnRole) => {
    const others = given.filter((pair) => pair[1] !== heading && (pair[0] !== role || role === 'ignore'));
    setOptions({ ...options, map: columnMapOf([...others, [role, heading]]) });
  };
  const close = () => {
    reviewed.value = undefined;
  };
  return (
    <Dialog title={`How to read ${options.fileName}`} onClose={close} wide={reply.table !== undefined}>
      <div class="stack files-review">
        <p
          class={refused?.question ? 'callout warning' : refused ? 'files-problem' : 'callout'}
          role="status"
        >
          {refused?.question?.text ?? refused?.refusal ?? 'Check that this is how the file is meant.'}
        </p>
        <ReadingChoicesRow reply={reply} options={options} onChange={setOptions} />
        {reply.table && (
          <ColumnTable
            table={reply.table}
            given={new Map(given.map(([role, heading]) => [heading, role]))}
            unclear={refused?.question?.column}
            onChange={give}
          />
        )}
        {'network' in reply && <Outcome result={reply} />}
        <div class="row files-verdict">
          <Button
            autofocus={!refused}
            kind="primary"
            disabled={Boolean(refused) || reading.options !== options}
            onClick={() => 'network' in reply && accept(reading, reply)}
          >
            Open this network
          </Button>
          <Button kind="quiet" onClick={close}>
            Cancel
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
