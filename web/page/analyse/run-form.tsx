import type { JSX } from 'preact';
import { drawsSamples, METHOD_NAMES, type Method } from '../../engine/methods';
import { setKeys } from '../state/route';
import { Button } from '../ui/button';
import { NumberField, Select } from '../ui/fields';
import { Folded } from '../ui/folded';
import type { Watched } from '../ui/job';
import { type Request, STOPS, stopKeys, stops } from './request';

const CHOICES: { value: Request['choice']; label: string }[] = [
  { value: 'paper', label: 'The paper’s three' },
  ...Object.entries(METHOD_NAMES).map(([value, label]) => ({ value: value as Method, label })),
];

const isSampled = ({ choice }: Request): boolean => choice === 'paper' || drawsSamples(choice);

export function RunForm({ request, job }: { request: Request; job: Watched }): JSX.Element {
  const running = job.state.value.status === 'running';
  const { choice, stop, amount } = request;
  return (
    <div class="analyse-form fill-fields no-print">
      <Select
        label="Method"
        value={choice}
        options={CHOICES}
        onChange={(method) => setKeys({ method: method === 'paper' ? undefined : method })}
      />
      <Select
        label="Stop by"
        value={stop}
        disabled={!isSampled(request)}
        options={stops.map((value) => ({ value, label: STOPS[value].label }))}
        onChange={(next) => setKeys(stopKeys(next, STOPS[next].usual))}
      />
      <NumberField
        label={STOPS[stop].label}
        value={amount}
        disabled={!isSampled(request)}
        {...STOPS[stop].rule}
        onChange={(next) => setKeys(stopKeys(stop, next))}
      />
      <Button
        kind={running ? 'plain' : 'primary'}
        icon={running ? 'stop' : 'play'}
        onClick={running ? job.cancel : job.start}
      >
        {running ? 'Cancel' : 'Run'}
      </Button>
    </div>
  );
}

export function MoreSettings({ request }: { request: Request }): JSX.Element {
  return (
    <Folded title="Seed and β">
      <div class="row">
        <NumberField
          label="Seed"
          value={request.settings.seed}
          {...{ min: 0, max: Number.MAX_SAFE_INTEGER, integer: true, width: 10 }}
          onChange={(seed) => setKeys({ seed: String(seed) })}
        />
        <NumberField
          label="β, for BAT-MCS"
          value={request.settings.beta}
          placeholder="automatic"
          {...{ min: 0, max: 16, integer: true, width: 10 }}
          onChange={(beta) => setKeys({ beta: String(beta) })}
          onClear={() => setKeys({ beta: undefined })}
        />
        <Button icon="dice" onClick={() => setKeys({ seed: String(Math.floor(1e6 * Math.random())) })}>
          New random numbers
        </Button>
      </div>
    </Folded>
  );
}
