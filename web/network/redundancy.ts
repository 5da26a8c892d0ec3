import { grouped } from '../text/digits';
import { counted } from '../text/wording';

/** How a part is made of like, independent units. Its other figures are those of one unit. */
export interface Redundancy {
  /** How many there are. A law leaves out a count of 1, here and in `needs`. */
  readonly units?: number;
  /** How many of them must work. */
  readonly needs?: number;
  /** The spares do not age until they are needed, and switching never fails. */
  readonly standby?: boolean;
}

export const REDUNDANCY_FIELDS = ['units', 'needs', 'standby'] as const;

/** Far more than any real part has, and few enough that their joint chances keep ten digits. */
export const MOST_UNITS = 1_000_000;

/** Only the fields that say something. */
export const redundancyOf = ({ units = 1, needs = 1, standby }: Redundancy = {}): Redundancy =>
  units === 1 ? {} : { units, ...(needs > 1 && { needs }), ...(standby && { standby }) };

/** "2 units", "2 of 3 units", "1 unit and 2 cold spares" */
export function redundancyText({ units = 1, needs = 1, standby }: Redundancy): string {
  if (standby && units > needs)
    return `${counted(needs, 'unit')} and ${counted(units - needs, 'cold spare')}`;
  return (needs > 1 ? `${grouped(needs)} of ` : '') + counted(units, 'unit');
}
