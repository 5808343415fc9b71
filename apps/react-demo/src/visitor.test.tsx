import { act, renderHook } from '@testing-library/react';
import { createRecorder } from '@trackcue/core/testing';
import { TrackingProvider } from '@trackcue/react';
import { expect, test } from 'vitest';
import { useVisitor, VisitorProvider } from './visitor';

test('signing in identifies the user, and signing out forgets them', () => {
  const recorder = createRecorder();
  const { result } = renderHook(useVisitor, {
    wrapper: ({ children }) => (
      <TrackingProvider adapter={recorder}>
        <VisitorProvider>{children}</VisitorProvider>
      </TrackingProvider>
    ),
  });

  act(() => result.current.signIn({ plan: 'club' }));
  expect(recorder.userId).toBe('user-1');
  expect(recorder.profile).toEqual({ plan: 'club' });

  act(() => result.current.signOut());
  expect(recorder.userId).toBeUndefined();
});
