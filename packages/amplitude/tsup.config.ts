import { libraryBuild } from '../../scripts/library-build.ts';

export default libraryBuild({ index: 'src/index.ts', internal: 'src/internal.ts' });
