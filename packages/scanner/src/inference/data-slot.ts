import { isAbsent, isWaiting, textsIn } from '../values/value';
import { isDataKey, isDataLabel } from './labels';
import {
  isObject,
  MAX_ARGUMENTS,
  parameterName,
  type Sample,
  type Slot,
  slotsIn,
  valuesAt,
  writtenName,
} from './slots';
import { wordsOf } from './vocabulary';

export interface DataSlot {
  data?: string;
  /** Some call gives data beside the name, as analytics does and an event bus may not. */
  hasData: boolean;
}

/** The data that is beside a key, or else is the rest of that key's object. */
function dataBeside({ path, index, keys }: Slot, sample: Sample): DataSlot {
  const holder = { path: path.replace(/\.[^.]+$/, ''), index, keys: keys.slice(0, -1) };
  const found = slotsIn(sample, holder).find(
    (it) =>
      isDataKey(wordsOf(it.keys.at(-1)!)) &&
      valuesAt(sample, it.path).some((one) => isObject(one) || one.some(isWaiting)),
  );
  if (found) return { data: found.path, hasData: true };
  if (/^\d$/.test(keys.at(-1)!)) {
    const next = `${holder.path}.${Number(keys.at(-1)) + 1}`;
    return valuesAt(sample, next).some(isObject)
      ? { data: next, hasData: true }
      : { hasData: false };
  }
  return {
    data: valuesAt(sample, holder.path).some(isObject) ? holder.path : undefined,
    hasData: false,
  };
}

/** The data that follows an argument. */
function dataAfter({ index }: Slot, sample: Sample): DataSlot {
  const holdsData = (at: number): boolean => {
    const values = valuesAt(sample, `${at}`);
    const objects = values.filter(isObject).length;
    if (values.filter((it) => textsIn(it).length).length * 4 > objects) return false;
    const labels = [parameterName(sample, at), writtenName(sample, at)];
    const isLabelled = labels.some((it) => it && isDataLabel(it));
    return objects > 0 || (isLabelled && !values.flat().every(isAbsent));
  };
  for (let at = index + 1; at < MAX_ARGUMENTS; at++) {
    if (holdsData(at)) return { data: `${at}`, hasData: true };
  }
  // No call has data yet, but the next one may.
  const next = parameterName(sample, index + 1);
  const isFree =
    valuesAt(sample, `${index + 1}`)
      .flat()
      .every(isAbsent) &&
    (!next || isDataLabel(next));
  return { data: isFree ? `${index + 1}` : undefined, hasData: false };
}

/** Where the data is, given where the name is. */
export const dataSlotFor = (name: Slot, sample: Sample): DataSlot =>
  (name.keys.length ? dataBeside : dataAfter)(name, sample);
