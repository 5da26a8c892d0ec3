// A draft's parts, grouped by the table that lists them, with their columns.

import type { Draft, DraftArc, RiskTable } from '../reading/draft';
import { indexOfColumn, Listing } from './column';

/** Further columns go by their bare headings, which keeps reading linear. */
const MOST_ADDRESSED = 200;

/** A heading that a shell would alter goes by its number, and one that its rivals have too follows its listing's name. */
function addressOf(heading: string, listing: Listing, rivals: readonly Listing[]): string {
  const typeable = /^(?!column \d+$)[^"$`\\!\p{C}]{1,60}$/u.test(heading);
  const name = typeable ? heading : String(listing.headings.indexOf(heading) + 1);
  const isShared = rivals.some((other) => other !== listing && indexOfColumn(name, other.headings) >= 0);
  return isShared ? `${listing.names[0]}:${name}` : name;
}

function listingOfRisks({ sheet, headings, key, kind, ends, items }: RiskTable, draft: Draft): Listing {
  const onSheet = [...draft.tables, ...draft.nodeTables, ...draft.riskTables].filter(
    (each) => each.sheet === sheet,
  );
  const names = [...(sheet && !onSheet[1] ? [sheet] : []), key, 'risks'];
  const listing = new Listing('risks', names, items, true, undefined, headings);
  for (const column of listing.columns) if (ends.includes(column.heading)) column.settled = 'replaced';
  return Object.assign(listing, { key, riskKind: kind });
}

/** One of arcs for each table, one for arcs that come from none, one for the nodes, and those of risks likewise. */
export function listingsOf(draft: Draft): [Listing<DraftArc>[], Listing, Listing, Listing[]] {
  const { arcs, tables, nodes, nodeTables, risks, riskTables } = draft;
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
  const beside = riskTables.map((table) => listingOfRisks(table, draft));
  const all = [...ofArcs, ofNodes, ofRisks, ...beside];
  for (const listing of all)
    for (const column of listing.columns.slice(0, MOST_ADDRESSED))
      column.alias = addressOf(column.heading, listing, listing.owner === 'risks' ? all : ofArcs);
  return [ofArcs, ofNodes, ofRisks, beside];
}
