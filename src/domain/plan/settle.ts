// Programs import `settleEdit` from this path.
export { settleEdit } from '../living/settle-edit';
