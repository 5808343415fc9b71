export { isInside, portablePath } from './codebase/paths';
export { comparePlaces, compareText, type Place } from './codebase/places';
export { SelectionError } from './codebase/select-files';
export { typeGuesser } from './data/guess-type';
export { inferSchema, type InferredProperty, membersOf, propertiesOf } from './data/infer-schema';
export type { Outline } from './data/outline';
export { passedAt, passedUnseen } from './data/passed';
export { knownKeysOf, outermostOf, type Payload } from './data/payload';
export { type Sample, samplesOf } from './data/sample';
export { maySupply, type Supplier, suppliersIn, suppliersOf } from './data/suppliers';
export { isUnknownOnlyInWrappers } from './data/wrapper-spreads';
export { SDK_NAMES } from './events/sdks';
export { readTypeFile, type TypeFile } from './event-maps/read-file';
export { declaredSchema } from './event-maps/typed-calls';
export { triggerOf } from './events/triggers';
export type { DoubtfulCall } from './inference/doubts';
export type { LikelySink } from './inference/infer-sinks';
export { foldersUp } from './modules/manifests';
export { memoize, once } from './memoize';
export {
  addEntries,
  type Entry,
  type FileReader,
  type ScanConfig,
  type ScanOptions,
} from './options';
export { type Gaps, type Site, type Survey, surveyCode } from './survey';
export { contains, elementAround, type Node } from './syntax/nodes';
export { sitesWithoutDirective } from './templates/missing-directive';
export { elementsOf } from './values/properties';
export { textsIn, type Values } from './values/value';
export { type CodeVersion, type Occasion, versionReader, type VersionSite } from './versions';
