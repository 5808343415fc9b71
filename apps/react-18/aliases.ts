import { resolve } from 'node:path';

/** Makes a bundler or a test runner take React 18 in the place of the workspace's React. */
export const REACT_18: Record<string, string> = Object.fromEntries(
  ['react', 'react-dom', 'react-test-renderer', '@testing-library/react'].map((name) => [
    name,
    resolve(import.meta.dirname, 'node_modules', name),
  ]),
);
