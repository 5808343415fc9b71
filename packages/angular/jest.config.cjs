const { createCjsPreset } = require('jest-preset-angular/presets');

module.exports = {
  ...createCjsPreset(),
  testEnvironment: 'jest-preset-angular/environments/jest-jsdom-env',
  roots: ['<rootDir>/test'],
  setupFilesAfterEnv: ['<rootDir>/test/setup.ts'],
  moduleNameMapper: {
    '^@trackcue/angular$': '<rootDir>/src/index.ts',
    '^@trackcue/angular/(.*)$': '<rootDir>/$1/src/index.ts',
  },
};
