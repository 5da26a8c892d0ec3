// A drawing may put its nodes in boxes, which its format then keeps among the nodes.
import { quoteSome } from '../../text/wording';
import { type Draft, fieldOf, refusalAt } from './draft';

/** Takes the boxes out of the nodes. A link to a box could mean any of its members, or all, so it is refused. */
export function dropGroups(ids: Iterable<string>, draft: Draft, kind = 'group'): void {
  const groups = new Set(ids);
  for (const { from, to, place } of groups.size > 0 ? draft.arcs : []) {
    const end = [from, to].find((id) => groups.has(id));
    if (end !== undefined)
      throw refusalAt(
        place,
        `a link ends at the ${kind} ${draft.quoteNode(end)}, which is no node. Link the nodes inside it.`,
      );
  }
  const names = [...groups].flatMap((id) => {
    const box = draft.nodes.get(id);
    draft.nodes.delete(id);
    return box ? fieldOf(box, 'label') || id : [];
  });
  if (names.length > 0)
    draft.cautions.push(`A ${kind} is no node, and never fails. Left out: ${quoteSome(names)}.`);
}
