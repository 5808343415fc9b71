const { expect, test } = require('@jest/globals');
const { fireEvent, render, screen } = require('@testing-library/react');
const { createElement } = require('react');
const { createRecorder, enterView, matchers } = require('trackcue/core/testing');
const { Track, TrackingProvider } = require('trackcue/react');

expect.extend(matchers);

function renderButton(props) {
  const recorder = createRecorder();
  const button = createElement(Track, props, createElement('button'));
  render(createElement(TrackingProvider, { adapter: recorder }, button));
  return recorder;
}

test('records a click', () => {
  const recorder = renderButton({ event: 'signup:clicked', data: { source: 'hero' } });
  fireEvent.click(screen.getByRole('button'));
  expect(recorder).toHaveTracked('signup:clicked', { source: 'hero' });
});

test('records a view', () => {
  const recorder = renderButton({ event: 'hero:viewed' });
  enterView(screen.getByRole('button'));
  expect(recorder).toHaveTrackedTimes('hero:viewed', 1);
});
