// The factoring tree: as many generations around the current network as there is room for.
import type { JSX } from 'preact';
import { palettes } from '../../../drawing/palette';
import { pictureSvg } from '../../../drawing/picture';
import { svgAddress } from '../../../drawing/svg';
import type { FactoringTree, TreeBranch } from '../../../lessons/framework/diagram';
import { at } from '../../../lessons/framework/table';
import type { Network } from '../../../network/model';
import { dark } from '../../state/theme';
import type { Room } from '../../ui/use-room';
import { textWidth } from './text-width';

/** A card's line of text, the least room for an edge and its label, and the least in which a drawing can be read. */
const [CAPTION, EDGE, LEAST_DRAWING] = [22, 30, 30];
const LARGEST = { width: 200, drawing: 116 };

interface Card {
  readonly branch: TreeBranch;
  readonly x: number;
  readonly row: number;
  readonly parent?: Card;
}

function cardsBelow(card: Card, span: number, rows: number): Card[] {
  const children = card.row + 1 < rows ? card.branch.children() : [];
  const below = children.map((branch) => ({
    branch,
    x: card.x + (branch.failed ? span : -span) / 4,
    row: card.row + 1,
    parent: card,
  }));
  return [card, ...below.flatMap((child) => cardsBelow(child, span / 2, rows))];
}

export function TreeView({
  tree,
  within,
  room,
}: {
  tree: FactoringTree;
  within: Network;
  room: Room;
}): JSX.Element {
  const { descent, depth } = tree;
  const current = at(descent, descent.length - 1);
  const rows = Math.min(depth + 1, room.height >= 260 && room.width >= 440 ? 3 : 2);
  const first = Math.max(0, descent.length - rows + (rows > 1 && current.children().length ? 1 : 0));
  const cards = cardsBelow({ branch: at(descent, first), x: room.width / 2, row: 0 }, room.width, rows);

  const above = first ? EDGE - 8 : 2;
  const spare = (room.height - above - 2 - (rows - 1) * EDGE) / rows - CAPTION;
  const drawing = spare < LEAST_DRAWING ? 0 : Math.floor(Math.min(spare, LARGEST.drawing));
  const [width, height] = [
    Math.floor(Math.min(LARGEST.width, room.width / 2 ** (rows - 1) - 8)),
    drawing + CAPTION,
  ];
  const pitch = Math.min(height + 2.4 * EDGE, (room.height - above - 2 - height) / Math.max(1, rows - 1));
  const top = ({ row }: Card) =>
    Math.max(above, (room.height - height - (rows - 1) * pitch) / 2) + row * pitch;
  const palette = palettes[dark.value ? 'dark' : 'light'];
  const caption = ({ name, value }: TreeBranch) => (value ? `${name}: ${value}` : name);

  const edge = (card: Card) => {
    const { parent, branch, x } = card;
    if (!parent)
      return first > 0 && <text x={x} y={top(card) - 11} class="diagram-quiet">{`⋯ ${branch.held}`}</text>;
    const [from, to] = [top(parent) + height, top(card)];
    const [middle, label] = [
      (from + to) / 2,
      textWidth(branch.held) < width + 8 ? branch.held : branch.held.replace(/,[^,]*$/, ''),
    ];
    const reach = textWidth(label) / 2 + 3;
    return (
      <>
        <path
          class="diagram-edge"
          data-failed={branch.failed}
          d={`M${parent.x} ${from}V${middle}H${x}V${to}`}
        />
        <rect class="diagram-backing" x={x - reach} y={middle - 9} width={2 * reach} height={18} />
        <text x={x} y={middle}>
          {label}
        </text>
      </>
    );
  };
  return (
    <svg
      viewBox={`0 0 ${room.width} ${room.height}`}
      role="img"
      aria-label={`The tree: ${cards.map(({ branch }) => `${branch.held} ${caption(branch)}`).join('; ')}.`}
    >
      {cards.map((card) => (
        <g key={card.branch.name}>
          {edge(card)}
          <g transform={`translate(${card.x - width / 2} ${top(card)})`}>
            <rect
              class="diagram-box"
              data-current={card.branch.name === current.name}
              width={width}
              height={height}
              rx={5}
            />
            {drawing > 0 && (
              <image
                width={width}
                height={drawing}
                y={3}
                href={svgAddress(
                  pictureSvg(card.branch.network, { width, height: drawing, unit: 0.55, within, palette }),
                )}
              />
            )}
            <text x={width / 2} y={drawing + CAPTION / 2}>
              {caption(card.branch)}
            </text>
          </g>
        </g>
      ))}
    </svg>
  );
}
