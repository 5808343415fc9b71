import { libraryBuild } from '../../scripts/library-build.ts';

export default libraryBuild({
  index: 'src/index.ts',
  consent: 'src/consent/index.ts',
  dom: 'src/dom/index.ts',
  testing: 'src/testing/index.ts',
  internal: 'src/internal.ts',
});
