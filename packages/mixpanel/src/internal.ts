// Shared with the command. Not for apps: anything here may change in any release.
export * from './names';
