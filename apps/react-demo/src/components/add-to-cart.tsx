import { Track } from '@trackcue/react';
import type { Product } from 'shop/products';
import { useVisitor } from '../visitor';

export function AddToCart({ product: { sku, price } }: { product: Product }) {
  const { addToCart } = useVisitor();

  return (
    <Track event="add-to-cart:clicked" data={{ sku, price }}>
      <button onClick={() => addToCart(sku)}>Add to cart</button>
    </Track>
  );
}
