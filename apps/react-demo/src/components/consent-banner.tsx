import { useTracker } from '@trackcue/react';
import { useState } from 'react';
import { type Consent, savedConsent } from 'shop/saved';

export function ConsentBanner() {
  const tracker = useTracker();
  const [isAsking, setAsking] = useState(!savedConsent.get());

  function choose(consent: Consent) {
    tracker.setConsent(consent);
    savedConsent.set(consent);
    setAsking(false);
  }

  return (
    <>
      <button className="plain" onClick={() => setAsking(true)}>
        Privacy choices
      </button>
      {isAsking && (
        <aside className="consent" aria-label="Consent">
          <p>
            <b>May we measure your visit?</b> Until you choose, events wait in this page and no SDK
            is loaded.
          </p>
          <div className="actions">
            <button onClick={() => choose('granted')}>Allow</button>
            <button onClick={() => choose('denied')}>Decline</button>
          </div>
        </aside>
      )}
    </>
  );
}
