// The risks that a draft lists, with their figures read.
import { riskFrom, UNSTATED_P } from '../flat';
import type { Risk } from '../model';
import type { Draft } from '../reading/draft';
import { noteColumns } from './arc-list';
import type { Listing } from './column';
import { FigureReader } from './figures';

export function readRisks(listing: Listing, draft: Draft): Risk[] {
  const reader = new FigureReader(listing.columns, draft.ownFormat);
  noteColumns(listing, draft);
  return [...draft.risks].map(([id, item]) => {
    const { p, ...figures } = reader.own(item);
    const risk = riskFrom({ id, ...figures, p: p === UNSTATED_P ? undefined : p });
    reader.noteBlank(risk.law, item, 'risks', draft);
    return risk;
  });
}
