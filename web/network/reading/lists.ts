// An attribute that has several values. It holds them as a JSON list, so that none is lost.
import type { Fields } from './draft';

/** Of several labels, the last is shown. */
const NAMING = /^(label|name)$/i;

/** A number that is written back with the same digits. */
const PLAIN_NUMBER = /^(0|[1-9]\d{0,8})(\.\d{0,5}[1-9])?$/;

/** How networkx marks a list of one in GML. */
const LIST_MARK = '_networkx_list_start';

/** The attributes that these names and values make, where a name may repeat. */
export function gathered(pairs: readonly (readonly [name: string, value: string])[]): Fields {
  const fields = new Map(pairs);
  if (fields.size === pairs.length) return fields;
  const lists = new Map<string, Set<string>>();
  for (const [name, value] of pairs)
    if (value !== LIST_MARK && !NAMING.test(name)) lists.set(name, (lists.get(name) ?? new Set()).add(value));
  for (const [name, values] of lists) {
    const items = [...values].map((value) => (PLAIN_NUMBER.test(value) ? Number(value) : value));
    fields.set(name, items.length > 1 ? JSON.stringify(items) : String(items[0]));
  }
  return fields;
}
