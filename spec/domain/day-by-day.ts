// The rules of docs/arithmetic.md, followed one day at a time with none of the forecast's code.

const DAY = 86400000;
export const dayOf = (date) => Date.parse(date) / DAY;
export const dateOf = (day) => new Date(day * DAY).toISOString().slice(0, 10);

function monthsLater(date, months, dayOfMonth = new Date(date).getUTCDate()) {
  const [year, month] = [new Date(date).getUTCFullYear(), new Date(date).getUTCMonth() + months];
  return Math.min(Date.UTC(year, month, dayOfMonth), Date.UTC(year, month + 1, 0)) / DAY;
}

export const monthEnd = ({ goal, monthLength }, month) =>
  monthLength === 'calendar' ? monthsLater(goal.start, month) : dayOf(goal.start) + 28 * month;

function paydaysOn({ paydays }, day) {
  if (paydays.per === 'week')
    return Number((day - dayOf(paydays.from)) % (7 * paydays.every) === 0);
  return paydays.days.filter((dayOfMonth) => monthsLater(dateOf(day), 0, dayOfMonth) === day)
    .length;
}

/** Each day's net, for a scenario that drops every dated habit. A habit's item has one price. */
function netsOf({ events = [], habits, prices }) {
  const nets = new Map();
  const add = (day, amount) => nets.set(day, (nets.get(day) ?? 0) + amount);
  for (const { date, amount } of events) add(dayOf(date), amount);
  for (const { item, renews, per, every = 1 } of habits) {
    const { price } = prices.items.find(({ id }) => id === item).sizes[0];
    for (let turn = -30; turn < 60; turn++)
      add(monthsLater(renews, turn * every * (per === 'year' ? 12 : 1)), price);
  }
  return nets;
}

export function goalsInOrder(plan) {
  const { goal, moreGoals = [] } = plan;
  const main = {
    ...goal,
    id: null,
    deadline: goal.deadline ?? dateOf(monthEnd(plan, goal.months)),
  };
  return [main, ...moreGoals].sort((a, b) => dayOf(a.deadline) - dayOf(b.deadline));
}

/** The closing balances that one goal sees from the opening day to `lastDay`, and its goal date by then. */
export function walk(plan, goalId, opening, payment, lastDay) {
  const goals = goalsInOrder(plan);
  const goal = goals.find(({ id }) => id === goalId);
  const first = dayOf(opening.date);
  const earlier = goals.slice(0, goals.indexOf(goal)).filter(({ doneOn }) => !doneOn);
  const paid = [...earlier, ...goals.filter(({ doneOn }) => doneOn)];
  const paidOn = (day) =>
    paid.reduce((sum, it) => sum + (dayOf(it.doneOn ?? it.deadline) === day ? it.amount : 0), 0);
  const { apyPercent, inflationPercent } = plan.goal;
  const monthDays = plan.monthLength === 'calendar' ? 30.4375 : 28;
  const rate = ((100 + apyPercent) / (100 + inflationPercent)) ** (monthDays / 365.25) - 1;
  const nets = netsOf(plan);

  let balance = earlier.reduce(
    (left, it) => left - (dayOf(it.deadline) <= first ? it.amount : 0),
    opening.balance,
  );
  let earning = balance;
  let month = 1;
  while (monthEnd(plan, month) <= first) month++;
  const balances = [balance];
  const outs = [0];
  for (let day = first + 1; day <= lastDay; day++) {
    const end = monthEnd(plan, month);
    balance += (earning * rate + (plan.paydays ? 0 : payment)) / (end - monthEnd(plan, month - 1));
    balance +=
      (plan.paydays ? payment * paydaysOn(plan, day) : 0) + (nets.get(day) ?? 0) - paidOn(day);
    balances.push(balance);
    outs.push(day <= dayOf(goal.deadline) ? paidOn(day) - Math.min(nets.get(day) ?? 0, 0) : 0);
    if (day === end) [earning, month] = [balance, month + 1];
  }

  let toCome = outs.reduce((sum, out) => sum + out);
  const arrival = balances.findIndex(
    (closing, at) => closing >= goal.amount + (toCome -= outs[at]) - 1e-6,
  );
  return { balances, goalDate: arrival < 0 ? null : dateOf(first + arrival) };
}
