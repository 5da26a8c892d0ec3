// The choices about a file as a whole. Each is shown only where the file calls for it.
import type { JSX } from 'preact';
import type { ReadOptions } from '../../network/read';
import { Select } from '../ui/fields';
import type { ReadReply } from './reader-worker';

const ENCODINGS = Object.entries({
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
}).map(([value, name]) => ({ value, label: `${name} (${value})` }));

const UNANSWERED = { value: '', label: 'Choose…', disabled: true } as const;

const DIRECTIONS = [
  UNANSWERED,
  { value: 'one-way', label: 'Each line is a one-way arc' },
  { value: 'paired', label: 'Two opposite lines are one two-way link' },
  { value: 'two-way', label: 'Each line is a two-way link of its own' },
] as const;

const LISTS = [
  UNANSWERED,
  { value: 'edge-list', label: 'One arc' },
  { value: 'adjacency-list', label: 'A node and its neighbours' },
];

interface ChoicesProps {
  reply: ReadReply;
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}

export function ReadingChoicesRow({ reply, options, onChange }: ChoicesProps): JSX.Element {
  const { sheets = [], sheet = '', encodingGuessed } = reply;
  const asked = 'refusal' in reply ? reply.question?.setting : undefined;
  return (
    <div class="row files-choices">
      {sheets.length > 1 && (
        <Select
          label="Sheet"
          value={sheet}
          options={sheets.map((value) => ({ value, label: value }))}
          onChange={(next) => onChange({ ...options, sheet: next, map: undefined })}
        />
      )}
      {(asked === 'format' || options.format) && (
        <Select
          label="Each line is"
          value={options.format ?? ''}
          options={LISTS}
          onChange={(format) => onChange({ ...options, format })}
        />
      )}
      {(asked === 'direction' || reply.directionAssumed || options.direction) && (
        <Select
          label="Directions"
          value={options.direction ?? (asked === 'direction' ? '' : 'paired')}
          options={DIRECTIONS}
          onChange={(direction) => onChange({ ...options, direction: direction || undefined })}
        />
      )}
      {(encodingGuessed || options.encoding) && (
        <Select
          label="Encoding"
          value={options.encoding ?? 'windows-1252'}
          options={ENCODINGS}
          onChange={(encoding) => onChange({ ...options, encoding, map: undefined })}
        />
      )}
    </div>
  );
}
