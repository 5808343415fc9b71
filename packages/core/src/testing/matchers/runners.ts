// Types the matchers for each runner without importing one: TypeScript passes over a declaration
// file's additions to a module that is not installed. Playwright infers them from `extend`.
/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */
import type { TrackingMatchers } from './types';

declare global {
  namespace jest {
    interface Matchers<R> extends TrackingMatchers<R> {}
  }

  namespace jasmine {
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- as Jasmine declares it
    interface Matchers<T> extends TrackingMatchers {}
  }

  // Vitest's assertions extend Chai's. Unlike its own interface, this one is the same in every
  // version, and is found however the package manager has laid out node_modules.
  namespace Chai {
    interface Assertion extends TrackingMatchers {}
  }
}

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- an error only where Jest is absent
// @ts-ignore This module is where `@jest/globals` gets its matchers from.
declare module 'expect' {
  interface Matchers<R> extends TrackingMatchers<R> {}
}
