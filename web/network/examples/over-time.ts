// Small networks with spares, and with parts that age or are mended.
import { type Figures, lawOf } from '../law';
import type { Network } from '../model';
import type { Example } from './sketch';

/** A part of a block diagram: its name, if it has one, and the figures of one unit. */
export type Block = readonly [name: string | undefined, figures: Figures];

/** The label beneath a first pair must clear the word under the source. */
const widthOf = (stage: readonly Block[], index: number): number =>
  index === 0 && stage.length > 1 ? 240 : 200;

/** Stages in series, each of blocks in parallel. */
export function blockDiagram(name: string, stages: readonly (readonly Block[])[], hours?: number): Network {
  const id = (node: number) => (node === 0 ? 's' : node === stages.length ? 't' : String(node));
  return {
    name,
    source: 's',
    sink: 't',
    ...(hours !== undefined && { hours }),
    nodes: [...stages, []].map((_, node) => ({
      id: id(node),
      x: stages.slice(0, node).reduce((sum, stage, index) => sum + widthOf(stage, index), 0),
      y: 0,
    })),
    arcs: stages.flatMap((blocks, stage) =>
      blocks.map(([name, figures]) => ({
        ...(name && { name }),
        from: id(stage),
        to: id(stage + 1),
        law: lawOf(figures),
      })),
    ),
  };
}

export const weibull = (shape: number, scale: number): Figures => ({
  life: { law: 'weibull', shape, scale },
});

const pair = (name: string, figures: Figures): Block[] => [1, 2].map((each) => [`${name} ${each}`, figures]);

export const overTime: readonly Example[] = [
  {
    name: 'two-of-three',
    teaches:
      'Three sensors, of which any two will do: far better than one, and not as good as any one of three.',
    network: blockDiagram('Two out of three', [[['Sensors', { p: 0.99, units: 3, needs: 2 }]]]),
  },
  {
    name: 'two-pumps',
    teaches: 'Each pump lasts 100 hours on average. Side by side they last 150, and not 200.',
    network: blockDiagram('Two pumps', [pair('Pump', { failureRate: 0.01 })], 100),
  },
  {
    name: 'weibull-blocks',
    teaches: 'A block diagram with Weibull lives: the relay fails early, and the fans and motor wear out.',
    network: blockDiagram(
      'Weibull blocks',
      [[['Relay', weibull(0.7, 40_000)]], pair('Fan', weibull(3, 5000)), [['Motor', weibull(1.5, 12_000)]]],
      1000,
    ),
  },
  {
    name: 'pump-station',
    teaches: 'Two pumps and a filter that often fail, and are mended: the station is up for 93% of the time.',
    network: blockDiagram('Pump station', [
      [
        ['Pump 1', { mtbf: 90, mttr: 10 }],
        ['Pump 2', { mtbf: 45, mttr: 15 }],
      ],
      [['Filter', { mtbf: 95, mttr: 5 }]],
    ]),
  },
];
