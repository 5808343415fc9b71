import { Track } from '@trackcue/react';
import { Link } from 'react-router';
import { useVisitor } from '../visitor';

export function Masthead() {
  const { user, cart, signIn, signOut } = useVisitor();

  return (
    <header className="masthead">
      <Link to="/" className="logo">
        Foolscap
      </Link>
      <span className="tag">React</span>
      <nav className="actions">
        {user ? (
          <>
            <p>{user}</p>
            {/* A click is tracked before its handler runs, so this one still has its user. */}
            <Track event="signout:clicked">
              <button className="plain" onClick={signOut}>
                Sign out
              </button>
            </Track>
          </>
        ) : (
          <>
            <Track event="signin:clicked">
              <button className="plain" onClick={() => signIn()}>
                Sign in
              </button>
            </Track>
            <Track event="signup:clicked" data={{ source: 'nav' }}>
              <Link to="/signup" className="button">
                Sign up
              </Link>
            </Track>
          </>
        )}
        <span className="cart" role="status">
          Cart <b>{cart.length}</b>
        </span>
      </nav>
    </header>
  );
}
