import type { Bindings } from '../../bindings/bind';
import { select } from '../../bindings/choice';
import type { PaydaysEditor } from '../../view-models/common/paydays-editor';

/** For `views/parts/paydays.html`. */
export function paydaysBindings(editor: PaydaysEditor): Bindings {
  return {
    pattern: select(editor.pattern),
    weekly: { visible: () => editor.weekly() },
    from: { field: editor.from },
    monthly: { visible: () => editor.days().length },
    firstDay: { field: editor.firstDay },
    twice: { visible: () => editor.days().length > 1 },
    secondDay: { field: editor.secondDay },
  };
}
