import type { Properties } from '@trackcue/core';
import { useTracker } from '@trackcue/react';
import { createContext, type ReactNode, use, useState } from 'react';
import { DEMO_USER, savedUser } from 'shop/saved';

interface Visitor {
  user: string | null;
  cart: string[];
  signIn(traits?: Properties): void;
  signOut(): void;
  addToCart(sku: string): void;
}

const VisitorContext = createContext<Visitor | null>(null);

export const useVisitor = (): Visitor => use(VisitorContext)!;

export function VisitorProvider({ children }: { children: ReactNode }) {
  const tracker = useTracker();
  const [user, setUser] = useState(savedUser.get);
  const [cart, setCart] = useState<string[]>([]);

  const visitor: Visitor = {
    user,
    cart,
    signIn(traits) {
      setUser(DEMO_USER);
      savedUser.set(DEMO_USER);
      tracker.identify(DEMO_USER, traits);
    },
    signOut() {
      setUser(null);
      savedUser.set(null);
      tracker.reset();
    },
    addToCart: (sku) => setCart([...cart, sku]),
  };
  return <VisitorContext value={visitor}>{children}</VisitorContext>;
}
