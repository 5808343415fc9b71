export { ga4Adapter } from './adapter';
export type { Ga4Options, Gtag } from './options';
export type { NameOverrides } from './rules/names';
