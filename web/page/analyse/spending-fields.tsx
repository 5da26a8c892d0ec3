import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Asked } from '../../analysis/asked';
import { costOf, type PartCosts } from '../../analysis/costs';
import type { Spending } from '../../analysis/doubling';
import { withOtherRoute } from '../../analysis/study';
import type { WeakPoints } from '../../analysis/weak-points';
import { byCriterion } from '../../network/criterion';
import { kindOf, partName } from '../../network/parts';
import { hasRisks } from '../../network/risks';
import { costsListing } from '../../report/suggestion';
import { ListingTable } from '../findings/listing-table';
import { changeStudy, study } from '../state/network';
import { Checkbox, NumberField, Select } from '../ui/fields';

const LIMITS = [
  { value: 'count', label: 'A number of parts' },
  { value: 'budget', label: 'A budget' },
] as const;

const AMOUNT = { min: 1e-9, max: 1e15, width: 9 };

interface SpendingProps {
  asked: Asked;
  weak: WeakPoints;
  spending: Spending;
}

function CostTable({ asked: { network }, weak, costs }: SpendingProps & { costs: PartCosts }): JSX.Element {
  // Those that matter most come first. With a demand, even an arc that never fails may be worth a twin.
  const parts = useMemo(() => {
    const mattering = weak.ranking?.byGain.map(({ part }) => part) ?? [];
    const carries = (part: number) =>
      byCriterion(network, { connection: () => false, demand: () => kindOf(network, part) === 'arc' });
    const others = weak.chances.fails.flatMap((fails, part) => (fails > 0 || carries(part) ? part : []));
    return [...new Set([...mattering, ...others])];
  }, [network, weak]);
  const setCost = (part: number, cost?: number) => {
    const byPart = new Map(costs.byPart);
    if (cost === undefined) byPart.delete(part);
    else byPart.set(part, cost);
    changeStudy({ costs: { ...costs, byPart } });
  };
  const field = (part: number) => (
    <NumberField
      key={part}
      label={`Cost of doubling ${partName(network, part)}`}
      hideLabel
      {...AMOUNT}
      value={costs.byPart.get(part)}
      placeholder={String(costOf(network, { ...costs, byPart: new Map() }, part) ?? 'barred')}
      onChange={(cost) => setCost(part, cost)}
      onClear={() => setCost(part)}
    />
  );
  return (
    <ListingTable
      listing={costsListing(network, parts, costs)}
      testId="costs"
      controls={{ title: 'Cost of doubling', of: field }}
    />
  );
}

/** How many parts may be doubled; or a budget, and what each costs. */
export function SpendingFields(props: SpendingProps): JSX.Element {
  const { budget, costs, otherRoute = false } = props.spending;
  return (
    <div class="stack analyse-mending no-print">
      <div class="row">
        <Select
          label="Limit"
          value={costs ? 'budget' : 'count'}
          options={LIMITS}
          onChange={(limit) => changeStudy({ limit })}
        />
        <NumberField
          label={costs ? 'Budget' : 'Parts'}
          value={budget}
          {...(costs ? AMOUNT : { min: 1, max: 1000, integer: true, width: 5 })}
          onChange={(next) => changeStudy(costs ? { budget: next } : { limit: 'count', count: next })}
        />
        {costs && (
          <NumberField
            label="Cost if left blank"
            value={costs.other}
            placeholder="barred"
            {...AMOUNT}
            onChange={(other) => changeStudy({ costs: { ...costs, other } })}
            onClear={() => changeStudy({ costs: { ...costs, other: undefined } })}
          />
        )}
      </div>
      {hasRisks(props.asked.network) && (
        <Checkbox
          label="An arc’s twin takes another route, clear of its risks"
          checked={otherRoute}
          onChange={(on) => changeStudy(withOtherRoute(study.peek(), on))}
        />
      )}
      {costs && <CostTable {...props} costs={costs} />}
    </div>
  );
}
