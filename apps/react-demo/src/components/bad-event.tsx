import { Track } from '@trackcue/react';

/** Wrong on purpose: the Lexicon allows no price below 0. */
export function BadEvent() {
  return (
    <aside className="mistake">
      <p>
        <b>Wrong on purpose</b> This sends a negative price. See what the inspector says.
      </p>
      {/* trackcue-ignore wrong-value */}
      <Track event="add-to-cart:clicked" data={{ sku: 'voucher', price: -5 }}>
        <button>Send an invalid event</button>
      </Track>
    </aside>
  );
}
