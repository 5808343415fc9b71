export interface Product {
  sku: string;
  name: string;
  price: number;
  blurb: string;
}

export const products: Product[] = [
  {
    sku: 'ink',
    name: 'Midnight ink',
    price: 12,
    blurb: 'A blue-black that dries before the page turns.',
  },
  {
    sku: 'mug',
    name: 'Stoneware mug',
    price: 19,
    blurb: 'Holds one long meeting’s worth of coffee.',
  },
  {
    sku: 'ruler',
    name: 'Set square',
    price: 9,
    blurb: 'Beech, with a right angle that stays right.',
  },
  {
    sku: 'cards',
    name: 'Letter set',
    price: 14,
    blurb: 'Twenty sheets and envelopes, for slow news.',
  },
  {
    sku: 'clock',
    name: 'Desk clock',
    price: 42,
    blurb: 'Tells the time, and sends no notifications.',
  },
  { sku: 'plant', name: 'Potted sprout', price: 16, blurb: 'Forgives a fortnight’s holiday.' },
  {
    sku: 'notebook',
    name: 'Linen notebook',
    price: 18,
    blurb: 'Lies flat, with 192 dotted pages.',
  },
  { sku: 'lamp', name: 'Task lamp', price: 64, blurb: 'Warm light, just where the work is.' },
  {
    sku: 'pencils',
    name: 'Cedar pencils',
    price: 8,
    blurb: 'Three grades, from sketch to signature.',
  },
];

export const picks = products.slice(-3);

export const orders = ['featured', 'price', 'name'] as const;

export type Order = (typeof orders)[number];

export function sortProducts(order: Order): Product[] {
  if (order === 'featured') return products;
  return [...products].sort((a, b) =>
    order === 'price' ? a.price - b.price : a.name.localeCompare(b.name),
  );
}

export const findProduct = (sku: string | undefined): Product | undefined =>
  products.find((product) => product.sku === sku);

export const relatedTo = (sku: string): Product[] =>
  products.filter((product) => product.sku !== sku).slice(0, 3);
