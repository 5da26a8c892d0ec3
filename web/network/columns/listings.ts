// A draft's parts, grouped by the table that lists them, with their columns.

import type { Draft, DraftArc } from '../reading/draft';
import { indexOfColumn, Listing } from './column';

/** Further columns go by their bare headings, which keeps reading linear. */
const MOST_ADDRESSED = 200;

/** A heading that a shell would alter goes by its number, and one that other arcs have too follows its listing's name. */
function addressOf(heading: string, listing: Listing, ofArcs: readonly Listing[]): string {
  const typeable = /^(?!column \d+$)[^"$`\\!\p{C}]{1,60}$/u.test(heading);
  const name = typeable ? heading : String(listing.headings.indexOf(heading) + 1);
  const isShared = ofArcs.some((other) => other !== listing && indexOfColumn(name, other.headings) >= 0);
  return isShared ? `${listing.names[0]}:${name}` : name;
}

/** One of arcs for each table, one for arcs that come from none, one for the nodes and one for the risks. */
export function listingsOf({
  arcs,
  tables,
  nodes,
  nodeTables,
  risks,
}: Draft): [Listing<DraftArc>[], Listing, Listing] {
  const ofArcs = [...(tables[0]?.first === 0 ? [] : [undefined]), ...tables].map((table, at, all) => {
    const names = [...(table?.sheet === undefined ? [] : [table.sheet]), 'arcs'];
    const items = arcs.slice(table?.first, all[at + 1]?.first);
    return new Listing('arcs', names, items, table !== undefined, table);
  });
  const ofNodes = new Listing(
    'nodes',
    ['nodes', ...nodeTables.flatMap(({ sheet, key }) => [sheet, key])],
    [...nodes.values()],
    nodeTables.length > 0,
  );
  const ofRisks = new Listing('risks', ['risks'], [...risks.values()], false);
  for (const listing of [...ofArcs, ofNodes, ofRisks])
    for (const column of listing.columns.slice(0, MOST_ADDRESSED))
      column.alias = addressOf(column.heading, listing, ofArcs);
  return [ofArcs, ofNodes, ofRisks];
}
