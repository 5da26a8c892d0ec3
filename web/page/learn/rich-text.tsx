import type { JSX } from 'preact';
import type { Text } from '../../text/prose';
import { Tex } from '../ui/tex';
import { Tooltip } from '../ui/tooltip';

/** A dagger that says what the paper prints here, and why ours differs. */
export function PaperMark({ note }: { note: string }): JSX.Element {
  return (
    <span class="learn-mark">
      <Tooltip tip={note} label="The paper differs here">
        †
      </Tooltip>
    </span>
  );
}

/** Plain text, with the letter of each a₁ and x₁ in italics, as on the graph. */
export function Words({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text
        .split(/\b([abuxCGPR])(?=[₁-₉])/)
        .map((piece, index) => (index % 2 ? <i key={index}>{piece}</i> : piece))}
    </>
  );
}

function Piece({ piece }: { piece: Text[number] }): JSX.Element {
  if (typeof piece === 'string') return <Words text={piece} />;
  if ('note' in piece) return <PaperMark note={piece.note} />;
  const math = <Tex tex={piece.tex} />;
  if (!piece.meaning) return math;
  return (
    <Tooltip tip={piece.meaning}>
      <span role="img" aria-label={piece.text}>
        {math}
      </span>
    </Tooltip>
  );
}

/** A lesson's text, in which symbols explain themselves. */
export function RichText({ text }: { text: Text }): JSX.Element {
  return (
    <>
      {text.map((piece, index) => (
        <Piece key={index} piece={piece} />
      ))}
    </>
  );
}
