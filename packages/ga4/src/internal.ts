// GA4's rules, which the adapter and the trackcue command share. Not for apps: anything here may
// change in any release.
export { ga4EventName, ga4ParameterName, GTAG_SETTING, type NameOverrides } from './rules/names';
export { GA4_OWN_EVENT, GA4_OWN_PARAMETER, GA4_PAGE_VIEW } from './rules/own';
export { ga4Parameters } from './rules/parameters';
export {
  ga4Collisions,
  ga4EventProblems,
  ga4NameProblems,
  type Ga4Problem,
  ga4UserPropertyProblems,
} from './rules/problems';
