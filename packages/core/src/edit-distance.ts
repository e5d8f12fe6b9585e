/** Edits from one word to the other, where swapping two neighbours counts as one. */
export function distance(a: string, b: string): number {
  let before: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? before[j - 1] : undefined;
      const cheapest = Math.min(row[j] as number, last[j + 1] as number, swap ?? Infinity);
      row.push(Math.min(cheapest + 1, (last[j] as number) + (a[i] === b[j] ? 0 : 1)));
    }
    [before, last] = [last, row];
  }
  return last[b.length] as number;
}
