/** Roughly, in the diagrams' type of 13 units. */
export const textWidth = (text: string): number => 6.2 * text.length;
