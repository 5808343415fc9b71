import type { Routes } from '@angular/router';
import { findProduct } from 'shop/products';
import { HomePage } from './pages/home-page';
import { ProductPage } from './pages/product-page';
import { SignupPage } from './pages/signup-page';

export const routes: Routes = [
  { path: '', component: HomePage, title: 'Foolscap' },
  {
    path: 'products/:sku',
    component: ProductPage,
    canMatch: [(_route, [, sku]) => !!findProduct(sku?.path)],
    title: ({ params }) => findProduct(params['sku'])!.name,
  },
  { path: 'signup', component: SignupPage, title: 'Sign up' },
  { path: '**', redirectTo: '' },
];
