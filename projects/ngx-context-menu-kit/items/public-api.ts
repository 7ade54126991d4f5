// The package does not export this entry point.
export * from './announce';
export * from './read-item';
export * from './toggle';
