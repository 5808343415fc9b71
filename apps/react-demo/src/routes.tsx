import { Navigate, type RouteObject } from 'react-router';
import { App } from './app';
import { HomePage } from './pages/home-page';
import { ProductPage } from './pages/product-page';
import { SignupPage } from './pages/signup-page';

export const routes: RouteObject[] = [
  {
    Component: App,
    children: [
      { path: '/', Component: HomePage },
      { path: '/products/:sku', Component: ProductPage },
      { path: '/signup', Component: SignupPage },
      { path: '*', element: <Navigate to="/" replace /> },
    ],
  },
];
