export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --raised: #f3f5f8; --line: #e1e5eb;
  --text: #1a2130; --soft: #5b6678; --accent: #3556d4;
  --good: #1d8a56; --warn: #8a5a00; --bad: #c2303a;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1218; --card: #171b23; --raised: #1e232d; --line: #2a303c;
    --text: #e5e9f0; --soft: #97a1b3; --accent: #8aa4ff;
    --good: #4cc38a; --warn: #e8b554; --bad: #ff8088;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  max-width: 76rem; margin: 0 auto; padding: 2.5rem 1.5rem; overflow-wrap: anywhere;
  background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif;
}
h1, h2, h3, p, ul, dl, dd { margin: 0; padding: 0; }
h1 { font-size: 1.75rem; line-height: 1.2; letter-spacing: -0.02em; }
h2 { font-size: 1.15rem; }
ul { list-style: none; }
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
code { font: 0.9em ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; unicode-bidi: isolate; }
small { display: block; color: var(--soft); font-size: 0.8rem; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.prose, .notice, [open] .description { white-space: pre-line; }
.none, footer, header > p, section > p, nav, .minor, .description { color: var(--soft); }

header { display: grid; gap: 0.75rem; margin-bottom: 0.75rem; }
header > p { max-width: 46rem; }
nav { display: flex; flex-wrap: wrap; gap: 0.25rem 1.25rem; font-size: 0.875rem; }
nav span { margin-left: auto; }
section, footer { margin-top: 2.5rem; }
section > p { margin-bottom: 0.75rem; }
footer { font-size: 0.85rem; }
.figures { display: flex; flex-wrap: wrap; gap: 0.5rem 2.5rem; margin: 0.5rem 0; color: var(--soft); font-size: 0.85rem; }
.figures strong { display: block; color: var(--text); font-size: 1.4rem; font-weight: 600; line-height: 1.25; }

form { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.5rem; padding: 0.75rem 0; background: var(--page); }
input, select { height: 2.4rem; padding: 0 0.6rem; border: 1px solid var(--line); border-radius: 8px; background: var(--card); color: inherit; font: inherit; font-size: 0.9rem; }
input { flex: 1 1 18rem; min-width: 0; padding: 0 0.8rem; }
select { max-width: 10rem; text-overflow: ellipsis; }

.list, .card { overflow: clip; border: 1px solid var(--line); border-radius: 10px; background: var(--card); }
.card { padding: 0.25rem 1rem; }
.list { --columns: minmax(0, 1fr) 9rem 5rem; }
.audited { --columns: minmax(0, 1fr) 9rem 5rem 6.5rem 5rem; }
.columns, summary { display: grid; grid-template-columns: var(--columns); gap: 1.25rem; align-items: center; padding: 0.6rem 1rem 0.6rem 2.25rem; }
.columns, .columns *, thead th, h3, dt { color: var(--soft); font-size: 0.78rem !important; font-weight: 600; }
#no-match { padding: 3rem 1rem; border-top: 1px solid var(--line); color: var(--soft); text-align: center; }

/* Rows out of sight are not laid out, which keeps a thousand of them quick. */
.event { border-top: 1px solid var(--line); content-visibility: auto; contain-intrinsic-size: auto 4rem; scroll-margin-top: 7rem; }
summary { position: relative; min-height: 4rem; list-style: none; cursor: pointer; }
summary::-webkit-details-marker { display: none; }
summary:hover, [open] > summary { background: var(--raised); }
summary::before { content: ''; position: absolute; left: 0.9rem; width: 0.42rem; height: 0.42rem; border: solid var(--soft); border-width: 0 1.5px 1.5px 0; rotate: -45deg; }
[open] > summary::before { rotate: 45deg; }
.name { font-weight: 600; }
.description { display: block; }
.description, .minor { overflow: hidden; font-size: 0.875rem; text-overflow: ellipsis; white-space: nowrap; }
.measure { font-size: 0.85rem; font-variant-numeric: tabular-nums; text-align: right; }
.bar { display: block; width: 100%; height: 5px; margin-top: 3px; border-radius: 3px; background: var(--line); fill: var(--accent); }
.validity .bar { fill: var(--good); }
.faulty { color: var(--bad); }
.faulty .bar { background: var(--bad); }
.badge { --tone: var(--soft); padding: 0.05rem 0.45rem; border-radius: 1rem; background: color-mix(in srgb, var(--tone) 13%, transparent); color: var(--tone); font-size: 0.72rem; font-weight: 500; white-space: nowrap; }
.warn { --tone: var(--warn); }
.bad { --tone: var(--bad); }

.body { display: grid; grid-template-columns: minmax(0, 1fr) 19rem; gap: 1rem 2rem; padding: 0.75rem 1rem 1.25rem 2.25rem; font-size: 0.9rem; }
.body .none { padding-top: 0.5rem; }
.notice { margin: 0.5rem 0; padding: 0.4rem 0.75rem; border-left: 3px solid var(--warn); background: var(--raised); }
h3 { margin: 1.25rem 0 0.25rem; }
dl { padding-left: 1.25rem; border-left: 1px solid var(--line); }
dt { margin-top: 0.5rem; }
.faults li { display: grid; grid-template-columns: 4.2rem minmax(0, 1fr); gap: 0.25rem; align-items: baseline; justify-items: start; padding: 0.25rem 0; }
table { width: 100%; border-collapse: collapse; font-size: 0.9rem; table-layout: fixed; }
th, td { padding: 0.5rem 1rem 0.5rem 0; font-weight: 400; text-align: left; vertical-align: baseline; }
thead th:nth-child(1) { width: 36%; }
thead th:nth-child(2) { width: 18%; }
tbody tr { border-top: 1px solid var(--line); }
.values { color: var(--soft); font-size: 0.85rem; }
.values code { padding: 0.05rem 0.3rem; border-radius: 4px; background: var(--raised); color: var(--text); }

@media (max-width: 56rem) {
  body { padding: 1.5rem 0.75rem; }
  form { position: static; }
  input { flex-basis: 100%; }
  select { flex: 1 1 8.5rem; max-width: none; min-width: 0; }
  nav span { margin-left: 0; }
  .figures { column-gap: 1.5rem; }
  .list { --columns: minmax(0, 1fr); }
  .audited { --columns: minmax(0, 1fr) 4.2rem 2.9rem; }
  .columns, summary { gap: 0.6rem; padding: 0.6rem 0.75rem 0.6rem 1.9rem; }
  .minor, thead { display: none; }
  .measure { font-size: 0.78rem; }
  .event { scroll-margin-top: 0; }
  .body { grid-template-columns: minmax(0, 1fr); padding: 0.25rem 0.75rem 1rem; }
  dl { padding-left: 0; border-top: 1px solid var(--line); border-left: 0; }
  tbody tr { display: flex; flex-wrap: wrap; justify-content: space-between; column-gap: 1rem; padding: 0.5rem 0; }
  tbody tr:first-child { border-top: 0; }
  th, td { padding: 0; }
  td:last-child { flex-basis: 100%; }
}
`;
