// What the Angular and React bindings need.
export { createPageViews } from '../dom/page-views';
export { pageGlobals } from '../environment';
export { toTracker } from '../tracker/create-tracker';
export { internalsOf, type Scope } from '../tracker/internals';
