import { matchers } from '@trackcue/core/testing';
import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';

setupZonelessTestEnv();
expect.extend(matchers);

afterEach(() => localStorage.clear());
