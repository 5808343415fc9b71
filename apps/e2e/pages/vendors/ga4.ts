import { ga4Adapter } from '@trackcue/ga4';
import { expose } from './kit';

// Google does not publish its tag, so the tests play the snippet and read the data layer.
expose({
  adapter: (_, options) => ga4Adapter(options),
  sdk: undefined,
  settings: () => ({}),
  init() {},
});
