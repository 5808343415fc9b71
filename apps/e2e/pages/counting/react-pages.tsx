import { Track, usePageView } from '@trackcue/react';
import { Activity, Suspense, useEffect, useState } from 'react';
import {
  BrowserRouter,
  Navigate,
  Route,
  Routes,
  useLocation,
  useNavigate,
  useParams,
} from 'react-router';

function Page({ title }: { title: string }) {
  useEffect(() => void (document.title = title), [title]);
  return (
    <Track event={`${title}:viewed`}>
      <h1>{title}</h1>
    </Track>
  );
}

function Product() {
  const { id } = useParams();
  return (
    <Track event="product:viewed" data={{ id }}>
      <h1>Product</h1>
    </Track>
  );
}

function Pages() {
  const navigate = useNavigate();
  usePageView(useLocation());
  useEffect(() => void (window.go = navigate), [navigate]);
  return (
    <Routes>
      <Route path="/pages/home" element={<Page title="Home" />} />
      <Route path="/pages/about" element={<Page title="About" />} />
      <Route path="/pages/old" element={<Navigate to="/pages/about" replace />} />
      <Route path="/pages/product/:id" element={<Product />} />
    </Routes>
  );
}

export function RoutedPages() {
  return (
    <BrowserRouter>
      <Pages />
    </BrowserRouter>
  );
}

/** Keeps the pages that are not shown, as Next.js does with `cacheComponents`. */
export function KeptPages() {
  const [shown, setShown] = useState('a');
  usePageView(shown);
  useEffect(() => void (window.go = setShown), []);
  return (
    <>
      <Track event="header:viewed">
        <header>Shop</header>
      </Track>
      {['a', 'b'].map((name) => (
        <Activity key={name} mode={name === shown ? 'visible' : 'hidden'}>
          <Track event={`${name}-mount:viewed`} />
          <Track event={`${name}:viewed`}>
            <h1>{name}</h1>
          </Track>
        </Activity>
      ))}
    </>
  );
}

function PageViews() {
  usePageView('/late');
  return null;
}

/** The set-up for Next.js with the query string. */
export function LatePageViews() {
  return (
    <>
      <Suspense>
        <PageViews />
      </Suspense>
      <Track event="banner:viewed" />
    </>
  );
}
