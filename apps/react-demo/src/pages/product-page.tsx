import { Navigate, useParams } from 'react-router';
import { findProduct, relatedTo } from 'shop/products';
import { AddToCart } from '../components/add-to-cart';
import { ProductList } from '../components/product-list';

export function ProductPage() {
  const product = findProduct(useParams().sku);
  if (!product) return <Navigate to="/" replace />;

  return (
    <>
      <title>{product.name}</title>
      <article className="detail">
        <div className="art" data-sku={product.sku} />
        <div className="hero">
          <h1>{product.name}</h1>
          <p>{product.blurb}</p>
          <span className="price">${product.price}</span>
          <AddToCart product={product} />
        </div>
      </article>
      <ProductList list="related" heading="Goes well with" products={relatedTo(product.sku)} />
    </>
  );
}
