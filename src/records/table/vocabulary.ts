// The words by which columns are known. The patterns apply to text that has been through `wordsOf`.

export const SPEED_WORD =
  /speed|spd|veloci|\bvel\b|geschw|snelheid|vitesse|hastig|styrk|windstarke|nopeus|predko|rychlost|скорост|[風风]速|풍속|\banem|\bvit\b|\bwin s\b|ruzgar h/;
export const DIRECTION_WORD =
  /direc|dire[zt]|(\b|wind|w)dir(n|\b|\d)|drct|richt[ui]ng|ri[kc]tning|retning|suun[tn]a|kierun|\bsmer|bearing|azimut|\bvane\b|направлен|[風风]向|풍향|\bwin d\b|ruzgar y/;

/** Short names, matched against the whole of `bareName`. */
export const SPEED_CODE =
  /^(ws|wsp|wdsp|wspeed|ff|fh|fg|sknt|sped|wind|vent|viento|vento|vind|m[ie]d+elvind|fkl [hzd]|fu [hzd]|ветер)$/;
export const DIRECTION_CODE = /^(wind )?(wd|wddir|dd|ddd|ddvec|dkl [hzd]|wind from|wind deg)$/;

/** A speed or a direction, but not the wind's. */
export const NOT_WIND =
  /vertical|component|zonal|meridional|(east|north)ward|\b(water|sea|ocean) current|current (speed|vel|dir)|traffic|wave|swell|sound|vehicle|\bship|rotor|\bfan\b|friction|radia|\bcount\b|\bunits? id\b/;
export const MEAN_WORD =
  /mean|\bavg?\b|avg\b|\bave\b|average|mittel|mittler|m[ie]d+el|medel|moy|\bmedi[ao]\b|keski|sredn|средн|平均|평균|\bwv[tc]\b/;
/** The names and units of what else a weather station or a logger records. */
export const OTHER_QUANTITY =
  /\btemp(erat|\b)|\bt\.? ?(max|min|med|avg)|humid|\brh\b|\bpres|\bbaro|\brain|\bprec|\bprcp|snow|sn[øo]dyb|nedb[øo]r|cloud|skydek|\bdew|\bsun|radia|visib|batt|volt|latit|longit|^(lat|lon|altitude?|elevation|record)$|\b(h|k)?pa\b|\bmb(ar)?\b|%|°[cf]|\bdeg ?[cf]\b|w\/(m|sqm)|\((mm|cm|km)\)|\b(avg|min|max|sd|gust) m?v$|id$|not ?used/;
export const QUALITY_WORD = /quali|kvalit|kwalit|calidad|flag|\bq[ac]?\b|\bqc\w|status|品質|质量|품질/;
/** A column that describes another without judging it. */
export const REMARK_WORD =
  /均質番号|現象なし|\bj$|\bsource\b|^units?$|uncert|measurement code|report type|attributes|indicateur|availab|\(%\)|(speed|sensor|anemometer) height/;

export const TIME_WORD =
  /time|date|datum|zeit|tijd|\btid|fecha|\bdata\b|hora|heure|valid|stamp|epoch|unix|yymm|aamm|ddmmyy|mmddyy|^(t|ts|dt|utc)$|дата|время|日[時时付期]|[時时][刻間间]|年月日|일시/;
export const CLOCK_WORD = /time|zeit|tijd|\btid|^(utc|gmt|lst)$|время|[時时][刻間间]/;
export const STATION_NAME =
  /^((station|stations|stn|site|src|wmo|climate) ?(id|no|nr|number|name|code|abbr)?|stno|num poste|numer sta|usaf|icao|location|地点|站号|지점)$/;

export const TIME_PARTS = {
  year: /^(years?|yr|y|yy|yyyy|jahr|jaar|annee|an|ano|anno|ar|vuosi|rok|год|年|년)$/,
  month: /^(months?|mon|mo|m|mm|mn|monat|maand|mois|mes|mese|manad|kk|kuukausi|месяц|月|월)$/,
  day: /^(days?|dy|da|d|dd|tag|dag|jour|dia|giorno|pv|paiva|день|日|일)$/,
  hour: /^(hours?|hr|h|hh|hhmm|hrmn|stunde|uur|heure|hora|ora|klo|aika|час|[時时]|시)$/,
  minute: /^(minutes?|minuto|minuut|min|mi|mn|mm|分|분)$/,
  second: /^(seconds?|sec|ss|s|秒)$/,
} as const;
export const DAY_OF_YEAR = /^(doy|yday|jday|julian|day of (the )?year)/;

const FILLER =
  /^(mean|avg|ave|average|mittel|moy|moyen|medio|value|in|at|m|s|ms|mps|km|kmh|kph|kn|kt|kts|knots?|mph|deg|degrees|wvt|wvc)$/;

/** A name without its unit, height and "mean": "WS_80m_Avg (m/s)" is "ws". */
export function bareName(words: string): string {
  const all = words.replace(/[([].*|km\/h/g, " ").match(/\p{L}+/gu) ?? [];
  return all
    .filter((word) => !FILLER.test(word))
    .join(" ")
    .replace(/(avg|mean)$/, "");
}

export function firstWord(words: string): string {
  return /\p{L}+/u.exec(words)?.[0] ?? "";
}

export function namesWind(words: string): boolean {
  if (SPEED_WORD.test(words) || DIRECTION_WORD.test(words)) return true;
  const bare = bareName(words);
  return SPEED_CODE.test(bare) || DIRECTION_CODE.test(bare);
}

export function namesTime(words: string): boolean {
  return TIME_WORD.test(words) || [TIME_PARTS.year, TIME_PARTS.hour].some((part) => part.test(firstWord(words)));
}

/** Such as the "Month" that some files give beside a full date. One letter, such as "m" or "s", may be anything. */
export function isTimePart(words: string): boolean {
  return words.length > 2 && Object.values(TIME_PARTS).some((part) => part.test(words));
}
