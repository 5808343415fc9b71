import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { provideTrackingRecorder, TRACKING_RECORDER } from '@trackcue/angular/testing';
import { enterView, viewFor, whilePageHidden } from '@trackcue/core/testing';
import { picks } from 'shop/products';
import { ProductList } from './product-list';

function render() {
  TestBed.configureTestingModule({ providers: [provideRouter([]), provideTrackingRecorder()] });
  const fixture = TestBed.createComponent(ProductList);
  fixture.componentRef.setInput('list', 'picks');
  fixture.componentRef.setInput('heading', 'Our picks');
  fixture.componentRef.setInput('products', picks);
  fixture.detectChanges();
  return {
    list: fixture.nativeElement as HTMLElement,
    recorder: TestBed.inject(TRACKING_RECORDER),
  };
}

afterEach(() => jest.useRealTimers());

test('adding to the cart says which list the product was in', () => {
  const { list, recorder } = render();

  list.querySelector('button')!.click();

  expect(recorder).toHaveTracked('add-to-cart:clicked', {
    list: 'picks',
    price: expect.any(Number),
  });
});

test('a product counts once half of it is seen', async () => {
  const { list, recorder } = render();
  jest.useFakeTimers();

  await viewFor(list, 5000, { share: 0.4 });
  await whilePageHidden(() => viewFor(list, 5000));
  expect(recorder).not.toHaveTracked('product:viewed');

  enterView(list, { share: 0.5 });
  expect(recorder).toHaveTrackedTimes('product:viewed', picks.length);
});
