import { Refusal } from '../text/refusal';

/** Nothing is wrong with the request, but this way of answering it would take too much time or memory. */
export class OverBudget extends Refusal {}

/** The value of a call, or nothing if it is over budget. Bad input is still refused. */
export async function unlessOverBudget<T>(call: Promise<T>): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof OverBudget) return undefined;
    throw error;
  }
}
