// How a file is read: its columns and choices, to confirm or change, and the network that results.
import { Problem } from './open-dialog';
import './review.css';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { palettes } from '../../drawing/palette';
import { pictureSvg } from '../../drawing/picture';
import { svgAddress } from '../../drawing/svg';
import type { TablePreview } from '../../network/columns/preview';
import type { Network } from '../../network/model';
import { partCount } from '../../network/parts';
import { questionText } from '../../network/question';
import type { ReadResult } from '../../network/read';
import { withAnswer, withoutAnswer } from '../../network/reading/answers';
import { type ColumnRole, mappedPairs } from '../../network/words/roles';
import { messageOf } from '../../text/refusal';
import { engine } from '../state/engine';
import { sizeOf } from '../state/network';
import { dark } from '../state/theme';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { ColumnTable } from './column-table';
import { accept, type Reading, reviewed } from './opening';
import { QueryField, queriesToShow } from './query-list';
import { tryInWorker } from './reader';
import { ReadingChoicesRow } from './reading-choices';

const PICTURE = { width: 440, height: 230 };
/** Laying out more arcs than this would hold up each change of a menu. */
const MOST_PICTURED = 400;
const MOST_LETTERED = 14;

function Sketch({ network }: { network: Network }): JSX.Element {
  const palette = palettes[dark.value ? 'dark' : 'light'];
  const svg = useMemo(() => {
    const core = network.arcs.length <= 2 * MOST_LETTERED ? engine.core : undefined;
    const arcLabels = network.arcs.length <= MOST_LETTERED;
    return pictureSvg(network, { ...PICTURE, unit: 0.8, palette, core, arcLabels, legend: false });
  }, [network, palette]);
  return <img {...PICTURE} src={svgAddress(svg)} alt="The network that results" />;
}

function Outcome({ result: { network, notes } }: { result: ReadResult }): JSX.Element {
  return (
    <div class="files-outcome">
      {partCount(network) <= 2 * MOST_PICTURED && <Sketch network={network} />}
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

const openIn = ({ reply }: Reading) => ('refusal' in reply ? reply.queries : []);

export function ReviewDialog({ first }: { first: Reading }): JSX.Element {
  const [options, setOptions] = useState(first.options);
  const [reading, setReading] = useState(first);
  const [queries, setQueries] = useState(openIn(first));
  useEffect(() => {
    if (options === first.options) return;
    const reader = new AbortController();
    const request = { data: first.data, options };
    tryInWorker(request, reader.signal)
      .catch((error) => ({ fault: messageOf(error), refusal: '', queries: [], encodingGuessed: false }))
      .then((reply) => {
        if (reader.signal.aborted) return;
        setReading({ ...request, reply });
        setQueries((before) => queriesToShow(before, openIn({ ...request, reply }), options));
      });
    return () => reader.abort();
  }, [first, options]);

  const { reply } = reading;
  const { tables = [] } = reply;
  const [open, fault] = [openIn(reading), 'refusal' in reply && reply.fault];
  const given = new Map(mappedPairs(options.map).map(([role, address]) => [address, role]));
  /** In one table, the column that had the role gives it up, unless several may have it. */
  const give = ({ owner, columns }: TablePreview, value: string, role: ColumnRole) => {
    const isSole = role !== 'ignore' && role !== 'members' && (owner === 'risks' || !role.startsWith('risk'));
    const holder = columns.find(({ address }) => isSole && given.get(address) === role);
    const rest = holder ? withoutAnswer(options, { setting: 'map', value: holder.address }) : options;
    setOptions(withAnswer(rest, { setting: 'map', value, role }));
  };
  const close = () => {
    reviewed.value = undefined;
  };
  return (
    <Dialog title={`How to read ${options.fileName}`} onClose={close} wide={tables.length > 0}>
      <div class="stack files-review">
        <p class="muted">
          {queries.length > 0
            ? 'These could change the answer, and the file does not settle them.'
            : 'Check that this is how the file is meant.'}
        </p>
        <div class="files-queries">
          {queries.map((query, at) => (
            <QueryField key={at} query={query} options={options} onChange={setOptions} />
          ))}
        </div>
        {fault && <Problem text={fault} />}
        <ReadingChoicesRow reply={reply} options={options} onChange={setOptions} />
        {tables.map((table, at) => (
          <ColumnTable
            key={at}
            table={table}
            titled={tables.length > 1 || table.owner === 'nodes'}
            given={given}
            unclear={open.map(({ column }) => column)}
            onChange={(address, role) => give(table, address, role)}
          />
        ))}
        {'network' in reply && <Outcome result={reply} />}
        <div class="row files-verdict">
          <Button
            autofocus={'network' in reply}
            kind="primary"
            disabled={!('network' in reply) || reading.options !== options}
            onClick={() => 'network' in reply && accept(reading, reply)}
          >
            Open this network
          </Button>
          <Button kind="quiet" onClick={close}>
            Cancel
          </Button>
          <span class="small muted" role="status">
            {open.length > 0 && `${open.length} to answer`}
          </span>
        </div>
      </div>
    </Dialog>
  );
}
