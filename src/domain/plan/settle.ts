// Programs import `settleEdit` from this path.
export { settleEdit } from '../forecast/settle-edit';
