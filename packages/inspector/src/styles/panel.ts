export const PANEL_CSS = `
.panel, .launcher {
  position: fixed; right: 16px; bottom: 16px; display: flex; border: 1px solid var(--line);
  background: var(--surface); box-shadow: 0 12px 36px #0002, 0 2px 6px #0001;
}
.launcher { align-items: center; gap: 8px; height: 36px; padding: 0 14px; border-radius: 18px; }
.panel {
  flex-direction: column; width: 408px; height: min(760px, 100% - 32px); overflow: hidden;
  border-radius: 14px;
}
.brand { display: flex; align-items: center; gap: 8px; font-weight: 700; }
.brand::before {
  content: ''; width: 6px; height: 6px; margin-left: 3px; border-radius: 50%;
  background: var(--accent); outline: 1.5px solid var(--accent); outline-offset: 2px;
}
header { display: flex; align-items: center; padding: 0 6px 0 14px; border-bottom: 1px solid var(--line); }
header button { border: 0; padding: 0 8px; color: var(--muted); }
[role=tablist] { display: flex; margin: 0 auto 0 12px; }
[role=tab] { height: 44px; border-radius: 0; }
[aria-selected=true] { color: var(--text); box-shadow: inset 0 -2px var(--accent); }
[role=switch] { display: flex; align-items: center; gap: 6px; }
[role=switch]::after {
  content: ''; width: 26px; height: 16px; border-radius: 8px; forced-color-adjust: none;
  background: radial-gradient(circle, var(--surface) 5.5px, #0000 6.5px) left / 16px no-repeat var(--muted);
}
[aria-checked=true]::after { background-color: var(--accent); background-position: right; }
.close { display: grid; place-items: center; width: 30px; }
.close::before { content: ''; width: 8px; height: 8px; border: solid; border-width: 0 1.5px 1.5px 0; transform: translateY(-2px) rotate(45deg); }
[role=tabpanel] { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.toolbar {
  display: flex; align-items: center; gap: 6px; min-height: 47px; padding: 8px 14px;
  border-bottom: 1px solid var(--line);
}
input { flex: 1; min-width: 0; background: var(--raised); }
::placeholder { color: var(--muted); }
progress { flex: 1; height: 6px; margin-left: 8px; border: 0; border-radius: 3px; overflow: hidden; appearance: none; background: var(--line); }
::-webkit-progress-bar { background: none; }
::-webkit-progress-value { background: var(--good); }
::-moz-progress-bar { background: var(--good); }
.scroll { flex: 1; overflow: auto; overscroll-behavior: contain; scrollbar-width: thin; }
.empty { padding: 40px 14px; color: var(--muted); text-align: center; }
footer {
  display: flex; justify-content: space-between; padding: 6px 14px; font-size: 12px;
  border-top: 1px solid var(--line); color: var(--muted);
}
@media (max-width: 520px) {
  .panel { right: 0; bottom: 0; width: 100%; height: 60%; border-width: 1px 0 0; border-radius: 14px 14px 0 0; }
  input { font-size: 16px; }
}
@media (max-width: 370px) { header .brand { display: none; } [role=tablist] { margin-left: -8px; } }
`;
