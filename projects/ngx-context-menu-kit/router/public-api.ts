export { withRouter } from './with-router';
