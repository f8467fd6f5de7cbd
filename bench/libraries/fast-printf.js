export { printf as sprintf } from 'fast-printf';
