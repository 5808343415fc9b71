import type { Place, Places } from '../codebase/places';
import type { Events } from '../events/read-events';
import { SDKS } from '../events/sdks';
import { asRecord, readManifest, splitRequest } from '../modules/manifests';
import { calleeOf } from './likely-calls';

/** A dependency on an analytics SDK of which no call was found. */
export interface IdlePackage {
  name: string;
  /** Its row of the SDK table. */
  sdk: string;
  place: Place;
}

/** One package for each such SDK. */
export function idlePackages(events: Events, places: Places, manifests: string[]): IdlePackage[] {
  const { codebase, outcomes, options } = events;
  const called = new Set(outcomes.map((it) => it.sink.sdk));
  // An entry of the config may read a package that the table does not know how to.
  const origins = outcomes.flatMap(({ sink }) => (sink.entry ? calleeOf(sink.use) : []));
  const isRead = (name: string): boolean =>
    origins.some((it) => it.kind === 'external' && splitRequest(it.from)[0] === name);
  const dependencies = manifests.flatMap((file) =>
    Object.keys(asRecord(readManifest(file, options.reader).dependencies))
      .filter((name) => !name.startsWith('@types/') && !isRead(name))
      .map((name) => ({ name, file })),
  );
  // The kit's adapter calls its SDK, with the events that are found elsewhere.
  const hasAdapter = (id: string): boolean =>
    dependencies.some((it) => it.name === `@trackcue/${id}`) ||
    codebase.index.containing(`trackcue/${id}`).length > 0;
  const isIdle = (id: string): boolean => !called.has(id) && options.config.sdks?.[id] !== false;
  return SDKS.filter(({ id }) => isIdle(id)).flatMap(({ id, packages }) => {
    const found = dependencies.find((it) => packages.test(it.name));
    if (!found || hasAdapter(id)) return [];
    const offset = codebase.textOf(found.file).indexOf(`"${found.name}"`);
    return { name: found.name, sdk: id, place: places.at(found.file, Math.max(offset, 0)) };
  });
}
