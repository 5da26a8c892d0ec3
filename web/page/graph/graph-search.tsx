// Finds a part on the drawing, and offers what a tap on it would do.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Hit } from '../../network/parts';
import { Button, IconButton } from '../ui/button';
import { type GraphProps, tapOf } from './graph-table';
import { partWords, sought } from './part-words';
import { searchParts } from './search';
import { MOST_LISTED, SuggestField } from './suggest-field';

interface GraphSearchProps extends GraphProps {
  found: Hit | undefined;
  onFind: (hit: Hit) => void;
  onClose: () => void;
}

export function GraphSearch(props: GraphSearchProps): JSX.Element {
  const { network, marks, found, onFind, onClose } = props;
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => box.current?.querySelector('input')?.focus(), []);
  const suggest = (text: string) =>
    searchParts(network, text)
      .slice(0, MOST_LISTED)
      .map((hit) => ({ label: partWords(network, hit, marks), take: () => onFind(hit) }));
  const { onTap, action } = tapOf(props, found?.kind ?? 'node');
  return (
    <search
      class="graph-search no-print"
      ref={box}
      onKeyDown={(event) => event.key === 'Escape' && onClose()}
    >
      <SuggestField
        hideLabel
        label={`${network.risks ? 'Node, arc or risk' : 'Node or arc'} to find`}
        placeholder={`Find ${sought(network)}`}
        none={`No ${network.risks ? 'node, arc or risk' : 'node or arc'} has that name.`}
        value={found ? partWords(network, found, marks) : ''}
        suggest={suggest}
      />
      {found && onTap && <Button onClick={() => onTap(found.index)}>{action}</Button>}
      <IconButton icon="close" label="Close the search" onClick={onClose} />
    </search>
  );
}
