export const ROWS_CSS = `
.list { list-style: none; }
.row { border-bottom: 1px solid var(--line); overflow-wrap: anywhere; }
summary, .tally { display: grid; grid-template-columns: minmax(0, 1fr); gap: 3px; padding: 9px 14px; }
summary { cursor: pointer; }
summary::-webkit-details-marker { display: none; }
.row:hover, .row:has([open]) { background: var(--raised); }
.line { display: flex; align-items: baseline; gap: 6px; }
.name, .type { font: 600 12.5px/18px var(--mono); }
.name { flex: 1; min-width: 0; max-height: 54px; overflow: hidden; }
.type { flex: none; color: var(--accent); }
time { flex: none; color: var(--muted); font-size: 11px; font-variant-numeric: tabular-nums; }
.preview { overflow: hidden; color: var(--muted); font: 11.5px/17px var(--mono); text-overflow: ellipsis; white-space: nowrap; }
[open] .preview { display: none; }
.fate, .note, .tally > .muted { font-size: 12px; }
.fate { color: var(--muted); }
.fate b { margin-right: 3px; color: var(--tone); font-weight: 500; }
.fate b::before { content: ''; display: inline-block; width: 6px; height: 6px; margin: 0 6px 1px 0; border-radius: 50%; background: var(--tone); }
.note { max-height: 120px; margin: 2px 0; padding-left: 10px; overflow: hidden; border-left: 2px solid var(--tone); white-space: pre-wrap; }
[open] .note { max-height: none; }
.body { display: grid; justify-items: start; gap: 8px; padding: 0 14px 12px; }
dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: 2px 14px; width: 100%; font: 11.5px/17px var(--mono); }
dt, .stamp { color: var(--muted); }
dd { white-space: pre-wrap; }
.data { padding: 8px 10px; border: 1px solid var(--line); border-radius: 7px; background: var(--surface); }
`;
