// These lie on the app's own colours, so they are the same in light and dark.
export const OVERLAY_CSS = `
.overlay { position: fixed; inset: 0; overflow: hidden; pointer-events: none; }
.fired { --ink: #0d7343; }
.armed { --ink: #5b3fd9; }
.disabled { --ink: #62626f; }
.broken { --ink: #c0212f; }
.spotlight, .hint { --ink: #c2255c; }
.mark { position: absolute; border-radius: 4px; outline: 1.5px dashed color-mix(in srgb, var(--ink) 80%, #fff); }
.mark.fired { outline-style: solid; }
.mark.spotlight { outline: 3px solid var(--ink); background: #c2255c22; }
.label, .hint { position: absolute; padding: 0 5px; border-radius: 4px; background: var(--ink); color: #fff; font: 10px/17px var(--mono); white-space: nowrap; }
.hint { top: 12px; left: 50%; padding: 4px 12px; border-radius: 13px; font-size: 12px; translate: -50%; }
`;
