// ESLint checks which package may import which. This checks that nothing imports in a circle.
export default {
  forbidden: [
    { name: 'no-circle-of-files', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'no-circle-of-folders',
      severity: 'error',
      scope: 'folder',
      from: {},
      to: { circular: true },
    },
    {
      name: 'assembly-stands-on-top',
      comment: 'A part gets what it needs in its constructor, and never reaches for the whole.',
      severity: 'error',
      from: { pathNot: '^packages/client/src/index\\.ts$' },
      to: { path: '^packages/client/src/assemble\\.ts$' },
    },
  ],
  options: {
    includeOnly: '^(packages|examples)/',
    exclude: '/(test|dist|node_modules)/',
    // Type imports count too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.base.json' },
  },
};
