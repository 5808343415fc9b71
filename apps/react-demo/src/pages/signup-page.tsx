import { Track, useTrack } from '@trackcue/react';
import { useState } from 'react';
import { Link } from 'react-router';
import { useVisitor } from '../visitor';

/** A funnel: signup:clicked, then signup-step:viewed for each step, then signup:completed. */
export function SignupPage() {
  const track = useTrack();
  const { signIn } = useVisitor();
  const [step, setStep] = useState<'email' | 'plan' | 'done'>('email');

  function complete(plan: 'free' | 'club') {
    signIn({ plan });
    track('signup:completed', { plan });
    setStep('done');
  }

  return (
    <>
      <title>Sign up</title>
      {step === 'email' && (
        <Track event="signup-step:viewed" data={{ step: 'email' }}>
          <form className="signup" action={() => setStep('plan')}>
            <small>Step 1 of 2</small>
            <h1>Create your account</h1>
            <label>
              E-mail <input type="email" defaultValue="user-1@example.com" required />
            </label>
            <button className="primary">Continue</button>
          </form>
        </Track>
      )}
      {step === 'plan' && (
        <Track event="signup-step:viewed" data={{ step: 'plan' }}>
          <section className="signup">
            <small>Step 2 of 2</small>
            <h1>Pick a plan</h1>
            <button className="plan" onClick={() => complete('free')}>
              <b>Free</b> Your orders in one place.
            </button>
            <button className="plan" onClick={() => complete('club')}>
              <b>Club</b> Free shipping, for $4 a month.
            </button>
          </section>
        </Track>
      )}
      {step === 'done' && (
        <section className="signup">
          <h1>Welcome to Foolscap</h1>
          <p>You are signed in, and your events now carry your id.</p>
          <Link to="/" className="button primary">
            Back to the shop
          </Link>
        </section>
      )}
    </>
  );
}
