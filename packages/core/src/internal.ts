// Shared by trackcue's own packages, which pin the core's exact version. Not for apps: anything
// here may change in any release.
export * from './internal/adapters';
export * from './internal/bindings';
export * from './internal/tools';
