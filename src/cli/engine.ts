// V8 expects a program to run for long. These settings suit one that reads thousands of files in a second, and ends.
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

// Flags differ between versions, and not each may be changed in mid-run. These were tried on Node 20, which has no other V8.
const IS_KNOWN_ENGINE = process.versions.v8.startsWith('11.3.');
const FILES_PER_LOOK = 32;
/** Room for the trees of several files. More saves little collecting, and each new page is a call on the system. */
const YOUNG_BYTES = 7 * 2 ** 20;

const youngBytes = (): number =>
  getHeapSpaceStatistics().find(({ space_name: name }): boolean => name === 'new_space')?.space_size ?? 0;

/** Call the function that it gives after each file. */
export function tuneEngine(): () => void {
  if (!IS_KNOWN_ENGINE) return (): void => {};
  // With these on, the optimising compiler has not caught up by the end of the run, and redoes much of its work.
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--no-allocation-site-pretenuring');
  // So little survives from file to file that waking other threads takes longer than collecting alone.
  setFlagsFromString('--no-parallel-scavenge');
  let count = 0;
  let isCapped = false;
  return (): void => {
    if (isCapped || ++count % FILES_PER_LOOK) return;
    isCapped = youngBytes() >= YOUNG_BYTES;
    if (isCapped) setFlagsFromString('--semi-space-growth-factor=1');
  };
}
