import { Track } from '@trackcue/react';
import { useState } from 'react';
import { Link } from 'react-router';
import { type Order, picks, sortProducts } from 'shop/products';
import { ProductList } from '../components/product-list';
import { SortMenu } from '../components/sort-menu';

export function HomePage() {
  const [order, setOrder] = useState<Order>('featured');

  return (
    <>
      <title>Foolscap</title>
      <section className="hero">
        <h1>Good things for a quiet desk</h1>
        <p>Paper, ink and light, chosen to last.</p>
        <div className="actions">
          <Track event="signup:clicked" data={{ source: 'hero' }}>
            <Link to="/signup" className="button primary">
              Join the club
            </Link>
          </Track>
          <Track event="shipping:hovered">
            <span
              className="tip"
              tabIndex={0}
              data-tip="On orders over $40, and always for the club."
            >
              Free shipping
            </span>
          </Track>
        </div>
      </section>
      <ProductList list="picks" heading="Our picks" products={picks} />
      <ProductList list="all" heading="Everything" products={sortProducts(order)}>
        <SortMenu order={order} onChange={setOrder} />
      </ProductList>
    </>
  );
}
