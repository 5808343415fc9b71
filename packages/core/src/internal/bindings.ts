// What the Angular and React bindings need.
export { listen } from '../dom/controls';
export { holdViews } from '../dom/views/hold';
export { createPageViews } from '../dom/views/page-views';
export { recheckViews } from '../dom/views/repeats';
export { pageGlobals } from '../environment';
export { toTracker } from '../tracker/create-tracker';
export { INTERNALS, internalsOf, type Scope } from '../tracker/internals';
