import { bind, viewWithId } from '../bindings/bind';
import { showFollowing } from '../start/show-following';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import { derived } from '../view-models/common/derived';

/** Making the plan is the whole page until a way is followed, and then folds away under Today. */
export function mediateMaking({ openPlan, openId, showsMaking }: PlansViewModel): void {
  const isFollowing = (): boolean => openPlan().following !== null;
  const settle = (): void => {
    showsMaking(!isFollowing());
    showFollowing(isFollowing());
  };
  settle();
  derived(() => `${openId()} ${isFollowing()}`).subscribe(settle);
  bind(viewWithId('making-view'), { making: { open: showsMaking } });
}
