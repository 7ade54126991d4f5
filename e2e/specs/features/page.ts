export * from '../../support/features-page';
