import type { Place } from '../../files/place.js';
import type { Remark } from '../adapter.js';
import { fileRefusal, Refusal } from '../remarks.js';

class PlacedRefusal extends Refusal {
  constructor(
    readonly place: Place,
    reason: string,
  ) {
    super(reason);
  }
}

/** Refuses a whole file for what stands at one place in it. */
export function refuseFile(place: Place, reason: string): never {
  throw new PlacedRefusal(place, reason);
}

export const refusalOf = (error: unknown, file: string): Remark =>
  error instanceof PlacedRefusal ? { place: error.place, reason: error.message } : fileRefusal(error, file);
