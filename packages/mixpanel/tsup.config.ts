import { libraryBuild } from '../../scripts/library-build.ts';

export default libraryBuild({
  index: 'src/index.ts',
  cohorts: 'src/cohorts/index.ts',
  http: 'src/http/index.ts',
  internal: 'src/internal.ts',
  testing: 'src/testing/index.ts',
});
