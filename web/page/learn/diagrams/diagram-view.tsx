import './diagrams.css';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Diagram } from '../../../lessons/framework/diagram';
import type { Subject } from '../../../lessons/framework/subject';
import { type Room, useRoom } from '../../ui/use-room';
import { BarsView } from './bars';
import { ChainView } from './chain';
import { CurvesPlot } from './curves';
import { DecisionsView } from './decisions';
import { ErrorBarsPlot, PartialSumsPlot } from './plots';
import { StripsPlot } from './strips';
import { TreeView } from './tree';

function content(subject: Subject, diagram: Diagram, room: Room): JSX.Element {
  switch (diagram.kind) {
    case 'tree':
      return <TreeView tree={diagram} within={subject.network} room={room} />;
    case 'decisions':
      return <DecisionsView diagram={diagram} room={room} />;
    case 'sums':
      return <PartialSumsPlot diagram={diagram} room={room} />;
    case 'bars':
      return <BarsView diagram={diagram} />;
    case 'curves':
      return <CurvesPlot diagram={diagram} room={room} />;
    case 'chain':
      return <ChainView chain={diagram} room={room} />;
    case 'strips':
      return <StripsPlot diagram={diagram} room={room} />;
    case 'error-bars':
      return <ErrorBarsPlot diagram={diagram} room={room} />;
  }
}

/** A frame's diagram, drawn to fit the room that the panel leaves it. The frame's table says the same in words. */
export function DiagramView({ subject, diagram }: { subject: Subject; diagram: Diagram }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const room = useRoom(host);
  return (
    <div class="learn-diagram" ref={host}>
      {room && room.width > 0 && room.height > 0 && content(subject, diagram, room)}
    </div>
  );
}
