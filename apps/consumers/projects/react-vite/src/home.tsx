import { useRef, useState } from 'react';
import { Track, TrackScope } from 'trackcue/react';

export function Home() {
  const button = useRef<HTMLButtonElement>(null);
  const [section, setSection] = useState<HTMLElement | null>(null);
  const [refs, setRefs] = useState('');
  const showRefs = () => setRefs(`${button.current?.tagName} and ${section?.tagName}`);

  return (
    <main>
      <Track event="hero:viewed">
        <h1>Welcome</h1>
      </Track>
      <TrackScope data={{ area: 'home' }}>
        <Track event="signup:clicked" data={{ source: 'hero' }}>
          <button ref={button} onClick={showRefs}>
            Sign up
          </button>
        </Track>
        <output>{refs}</output>
        <Track event="pricing:viewed" data={{ plan: 'team' }}>
          <section ref={setSection} style={{ marginTop: '200vh' }}>
            Pricing
          </section>
        </Track>
      </TrackScope>
    </main>
  );
}
