const SLICE_MS = 4;

/** Visits a long list a little at a time, so that typing never waits for it. It is `false` if it was called off. */
export async function inSlices<Item>(
  items: readonly Item[],
  visit: (item: Item, index: number) => void,
  signal: AbortSignal,
): Promise<boolean> {
  for (let index = 0; index < items.length && !signal.aborted; ) {
    await new Promise((resolve) => setTimeout(resolve));
    const end = performance.now() + SLICE_MS;
    while (index < items.length && !signal.aborted && (index % 8 || performance.now() < end)) {
      visit(items[index] as Item, index++);
    }
  }
  return !signal.aborted;
}
