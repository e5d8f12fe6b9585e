/**
 * A shortcut before a dictionary of spellings, which is slower to ask. A spelling's slot comes from
 * its first letter and its length. The first to claim a slot keeps it, and any other is left to the dictionary.
 */
export type Slots<T> = ({ readonly spelling: string; readonly value: T } | undefined)[];

/** A power of two, and several times as many as the units that an application uses of one kind. */
const COUNT = 64;

const LETTERS = 26;

const slotOf = (text: string): number => (text.charCodeAt(0) + text.length * LETTERS) & (COUNT - 1);

export function inSlot<T>(slots: Slots<T>, spelling: string): T | undefined {
  const entry = spelling ? slots[slotOf(spelling)] : undefined;
  return entry !== undefined && entry.spelling === spelling ? entry.value : undefined;
}

export function claimSlot<T>(slots: Slots<T>, spelling: string, value: T): void {
  slots[slotOf(spelling)] ??= { spelling, value };
}
