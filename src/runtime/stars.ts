import { toWhole } from '../base/values.js';
import { readValue } from './call.js';
import type { Call, Field, Style } from './model.js';

/** What `create` makes of a look. A directive with `*` has another look in each call, so it is made then. */
export const allowStars = (create: (look: string) => Style, look: string): Style =>
  /\*(\d+)\$/.test(look)
    ? (value: unknown, call: Call, field: Field): string =>
        create(
          look
            .replace(
              /\*(\d+)\$/g,
              (_star: string, number: string): string =>
                `${BigInt(toWhole(readValue({ argumentNumber: +number }, call)))}`,
            )
            // As in C, a negative width is a flag and a negative precision is none.
            .replace(/\.-\d+/, ''),
        )(value, call, field)
    : create(look);
