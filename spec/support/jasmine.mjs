export default {
  spec_dir: 'spec',
  spec_files: ['**/*.spec.ts'],
  helpers: ['support/set-up.ts'],
  env: { random: true, failSpecWithNoExpectations: true, forbidDuplicateNames: true },
};
