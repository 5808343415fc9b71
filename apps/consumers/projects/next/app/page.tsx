import { Track, TrackScope } from '@trackcue/react';
import { Like } from './like';

export const dynamic = 'force-dynamic';

// A Server Component: there is no 'use client' here.
export default function Home() {
  return (
    <main>
      <Track event="hero:viewed">
        <h1>Welcome</h1>
      </Track>
      <TrackScope data={{ area: 'home' }}>
        <Track event="signup:clicked" data={{ source: 'hero' }}>
          <button>Sign up</button>
        </Track>
        <Track event="like:clicked">
          <Like />
        </Track>
        <Track event="pricing:viewed" data={{ plan: 'team' }}>
          <Track event="pricing:clicked">
            <section style={{ marginTop: '200vh' }}>Pricing</section>
          </Track>
        </Track>
      </TrackScope>
    </main>
  );
}
