import { cleanup } from '@testing-library/react';
import { matchers } from '@trackcue/core/testing';
import { afterEach, expect } from 'vitest';

expect.extend(matchers);

afterEach(() => {
  cleanup();
  localStorage.clear();
});

// The router restores the scroll position, which jsdom does not have.
window.scrollTo = () => {};
