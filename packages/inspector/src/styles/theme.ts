// `all: initial` stops inheritance. Inside a shadow root, !important beats even the page's own.
export const THEME_CSS = `
:host { all: initial !important; position: absolute !important; z-index: 2147483647 !important; }
@media print { :host { display: none !important; } }
.panel, .launcher, .overlay {
  --surface: #fff; --raised: #f5f5f8; --line: #e2e2e9; --text: #1b1b24; --muted: #62626f;
  --accent: #5b3fd9; --good: #0d7343; --warn: #8f5400; --bad: #c0212f;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', monospace;
  color-scheme: light dark; direction: ltr; color: var(--text);
  font: 13px/1.45 -apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, Arial, sans-serif;
}
@media (prefers-color-scheme: dark) {
  .panel, .launcher, .overlay {
    --surface: #1b1b22; --raised: #26262f; --line: #363642; --text: #ececf2; --muted: #a2a2b1;
    --accent: #ab9bff; --good: #5cd69a; --warn: #f2bb5e; --bad: #ff8f96;
  }
}
* { box-sizing: border-box; margin: 0; padding: 0; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
button, input {
  height: 30px; padding: 0 10px; border: 1px solid var(--line); border-radius: 7px;
  background: var(--surface); color: inherit; font: inherit;
}
button { cursor: pointer; white-space: nowrap; }
button:hover { background: var(--raised); }
.muted { color: var(--muted); }
.unseen { position: fixed; opacity: 0; }
.valid, .sent { --tone: var(--good); }
.warning, .waiting, .flagged { --tone: var(--warn); }
.invalid, .failed, .dropped { --tone: var(--bad); }
.unchecked { --tone: var(--muted); }
.badge {
  flex: none; padding: 0 7px; border-radius: 9px; font-size: 11px; font-weight: 600;
  line-height: 18px; color: var(--tone); background: color-mix(in srgb, var(--tone) 11%, transparent);
}
`;
