// The package does not export this entry point.
export * from './read-item';
export * from './toggle';
