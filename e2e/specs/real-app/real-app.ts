export * from '../../support/real-app';
