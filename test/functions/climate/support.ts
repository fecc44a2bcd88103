/** 1 January 2019, as an Excel date. */
export const START = 43_466;

/** Excel dates from one day of the record up to another, `perDay` of them a day. */
export function dates(fromDay, toDay, perDay) {
  return Array.from({ length: (toDay - fromDay) * perDay }, (_, i) => START + fromDay + i / perDay);
}
