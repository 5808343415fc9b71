import { Track, TrackScope } from '@trackcue/react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Product } from 'shop/products';
import { AddToCart } from './add-to-cart';

interface Props {
  list: 'picks' | 'all' | 'related';
  heading: string;
  products: Product[];
  /** Shown beside the heading. */
  children?: ReactNode;
}

export function ProductList({ list, heading, products, children }: Props) {
  return (
    <section className="products">
      <header>
        <h2>{heading}</h2>
        {children}
      </header>
      {/* Every event inside the scope says which list it came from. */}
      <TrackScope data={{ list }}>
        <ul>
          {products.map((product) => (
            <ProductCard key={product.sku} product={product} />
          ))}
        </ul>
      </TrackScope>
    </section>
  );
}

function ProductCard({ product }: { product: Product }) {
  const { sku, name, price } = product;

  return (
    // With `onceKey`, a product that stands in two lists is counted once on each page.
    <Track event="product:viewed" data={{ sku }} onceKey={sku} view={{ threshold: 0.5 }}>
      <li className="card">
        <Track event="product:clicked" data={{ sku }}>
          <Link to={`/products/${sku}`}>
            <div className="art" data-sku={sku} />
            <h3>{name}</h3>
          </Link>
        </Track>
        <div className="actions">
          <p>${price}</p>
          <AddToCart product={product} />
        </div>
      </li>
    </Track>
  );
}
