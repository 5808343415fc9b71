/** What each benchmark page gives the runner. The variant is the page's path. */
export interface BenchPage {
  /** Renders this many rows, synchronously. A new `revision` changes every row's data. */
  render(rows: number, revision: number): void;
  /** How many events have reached the variant's own destination. */
  sent: number;
  /** When the last one did. */
  sentAt: number;
  /** Angular's change detection passes. */
  passes: number;
}

declare global {
  interface Window {
    bench: BenchPage;
  }
}

export const variant = location.pathname.slice(1);

export function startPage(render: BenchPage['render']): void {
  document.body.style.margin = '0';
  document.head.appendChild(document.createElement('style')).append('.row { height: 40px }');
  window.bench = { render, sent: 0, sentAt: 0, passes: 0 };
}

export function record(): void {
  window.bench.sent++;
  window.bench.sentAt = performance.now();
}
