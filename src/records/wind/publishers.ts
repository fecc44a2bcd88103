// What the short column names of known publishers mean, where their files do not say.
import type { Column } from "../table/columns";

interface Custom {
  /** In the words that a legend would use. */
  readonly meaning: string;
  /** Absent where the name comes in more than one unit. */
  readonly unit?: string;
}

const ANY = /^/;
const NDBC = /^(wvht|atmp|wtmp|gdr|gtime)$/;
const METEO_FRANCE = /^(num poste|aaaammjj(hh(mn)?)?)$/;

/** A name, a column beside it that confirms the publisher, what the name means, and its unit. The first match holds. */
const CUSTOMS: readonly (readonly [name: RegExp, beside: RegExp, meaning: string, unit?: string])[] = [
  // Iowa Environmental Mesonet
  [/^sknt$/, ANY, "speed", "kt"],
  [/^sped$/, ANY, "speed", "mph"],
  // NOAA: Global Summary of the Day (and Met Éireann), Integrated Surface Data, buoys, and daily summaries
  [/^wdsp$/, ANY, "mean speed", "kt"],
  [/^mxspd$/, ANY, "maximum speed", "kt"],
  [/^spd$/, /^yr--modahrmn$/, "speed", "mph"],
  [/^gus$/, /^yr--modahrmn$/, "gust", "mph"],
  [/^wnd$/, ANY, "speed", "0.1 m/s"],
  [/^wspd$/, NDBC, "mean speed", "m/s"],
  [/^awnd$/, ANY, "daily mean speed"],
  [/^wsf[12m]$/, ANY, "maximum speed"],
  [/^wsf[5gi]$/, ANY, "gust"],
  // MeteoSwiss
  [/^fu3010[hzd]0$/, ANY, "mean speed", "km/h"],
  [/^fkl010[hzd]0$/, ANY, "mean speed", "m/s"],
  [/^fu3010/, ANY, "speed", "km/h"],
  [/^fkl010/, ANY, "speed", "m/s"],
  // Meteostat
  [/^wspd$/, /^(wpgt|wspd source)$/, "mean speed", "km/h"],
  [/^wspd$/, /^tavg$/, "mean speed"],
  [/^wpgt$/, ANY, "gust", "km/h"],
  // Environment Canada and the Met Office's MIDAS
  [/^wind speed$/, /^climate identifier$/, "speed", "km/h"],
  [/^(mean )?wind speed$/, /^met domain name$/, "speed", "kt"],
  // KNMI
  [/^fh$/, /^yyyymmdd$/, "hourly mean speed", "0.1 m/s"],
  [/^ff$/, /^yyyymmdd$/, "10 min mean speed", "0.1 m/s"],
  [/^fg$/, /^yyyymmdd$/, "daily mean speed", "0.1 m/s"],
  [/^fhx$/, /^yyyymmdd$/, "maximum speed", "0.1 m/s"],
  [/^fxx?$/, /^yyyymmdd$/, "gust", "0.1 m/s"],
  // Deutscher Wetterdienst
  [/^f$/, /^mess datum$/, "mean speed", "m/s"],
  [/^fm$/, /^mess datum$/, "daily mean speed", "m/s"],
  [/^ff 10$/, /^mess datum$/, "10 min mean speed", "m/s"],
  [/^fx( 10| 911)?$/, /^mess datum$/, "gust", "m/s"],
  [/^fmx 10$/, /^mess datum$/, "maximum speed", "m/s"],
  [/^fnx 10$/, /^mess datum$/, "minimum speed", "m/s"],
  // Météo-France
  [/^ff$/, METEO_FRANCE, "10 min mean speed", "m/s"],
  [/^ffm$/, METEO_FRANCE, "daily mean speed", "m/s"],
  [/^fxy$/, METEO_FRANCE, "maximum speed", "m/s"],
  [/^fxi(2|3s)?$/, METEO_FRANCE, "gust", "m/s"],
  // rp5.ru
  [/^ff$/, /^(po|p0|ff3)$/, "10 min mean speed", "m/s"],
  [/^ff(3|10)$/, /^ff3?$/, "gust"],
  // The codes of synoptic reports, in any publisher's files
  [/^fx[xi]?$/, /^f[fhg]$/, "gust"],
];

export function customOf({ nameWords }: Column, columns: readonly Column[]): Custom | undefined {
  const custom = CUSTOMS.find(
    ([name, beside]) => name.test(nameWords) && columns.some((other) => beside.test(other.nameWords)),
  );
  return custom && { meaning: custom[2], unit: custom[3] };
}

interface Publisher {
  readonly name: string;
  /** Any one of these names, as written or after `wordsOf`, points to the publisher. */
  readonly names?: RegExp;
  /** So do these common names, as written, where a file has all of them. */
  readonly together?: readonly string[];
  /** The units in which it gives speeds. */
  readonly units: string;
}

/** Publishers whose speeds may be in another unit than m/s. Users drop and rename columns, so one name is enough. */
const PUBLISHERS: readonly Publisher[] = [
  {
    name: "NOAA's Local Climatological Data",
    names:
      /^(hourly ?(wind ?(speed|gust|direction)|(dry|wet) ?bulb).*|daily (average|peak|sustained) wind.*|report ?t[yp]{2}e)$/,
    units: "mph or m/s",
  },
  { name: "NOAA's daily summaries", names: /^(awnd|w[sd]f[125gim])$/, units: "mph, m/s or 0.1 m/s" },
  {
    name: "NOAA's surface data",
    names: /^(usaf|wban|yr--modahrmn|yearmoda|mxspd|frshtt|gus|clg|skc)$/,
    together: ["DIR", "SPD", "TEMP"],
    units: "mph or kt",
  },
  {
    name: "the Iowa Environmental Mesonet",
    names: /^(tmp[fc]|dwp[fc]|drct|vsby|p01[im]|skyc1|metar)$/,
    units: "kt or mph",
  },
  { name: "Meteostat", names: /^(wspd|wpgt|tsun|coco|dwpt)$/, units: "km/h" },
  {
    name: "Environment Canada",
    names: /^(climate id(entifier)?|hmdx|humidex|(LOCAL|UTC)_(DATE|YEAR|HOUR)|WINDCHILL|stn press|Wind Spd)$/,
    units: "km/h",
  },
  {
    name: "the Met Office's MIDAS",
    names: /^(met domain name|ob (end )?time|src id|mean_wind_dir|max_gust_speed)$/,
    units: "kt",
  },
  { name: "Met Éireann", names: /^(wddir|ddhm|maxtp|mintp|wetb)$/, units: "kt" },
  {
    name: "KNMI and ECA&D",
    names: /^(f[hg]|fhvec|fhx|fxx|ddvec|t10n|souid|staid)$/,
    together: ["STN", "FF"],
    units: "0.1 m/s",
  },
  { name: "Australia's Bureau of Meteorology", names: /^(wind speed ?(9am|3pm)|(9am|3pm) wind speed)$/, units: "km/h" },
  {
    name: "Open-Meteo",
    names: /^(wind_?(speed|gusts)_\d+m|temperature_2m)(_max|_mean)?$/,
    units: "km/h, m/s, mph or kt",
  },
  {
    name: "Visual Crossing",
    names: /^(feelslike|sealevelpressure|precipprob|windgust)$/,
    together: ["datetime", "windspeed", "winddir"],
    units: "mph, km/h or m/s",
  },
  { name: "NOAA's tide stations", together: ["Speed", "X", "R"], units: "kt or m/s" },
  { name: "Dark Sky", names: /^(windBearing|apparentTemperature|precipIntensity)$/, units: "mph, km/h or m/s" },
  { name: "Davis WeatherLink", names: /^(wind run|hi speed)$/, units: "mph, km/h, m/s or kt" },
];

/** A publisher who uses other units than m/s, with the names in this header that are typical of it. */
export function publisherSign(
  columns: readonly Column[],
): { publisher: Publisher; names: readonly string[] } | undefined {
  for (const publisher of PUBLISHERS) {
    const { names, together } = publisher;
    const column = columns.find(({ name, nameWords, group }) =>
      [name, nameWords, `${group} ${nameWords}`].some((text) => names?.test(text)),
    );
    if (column) return { publisher, names: [column.name] };
    if (together?.every((wanted) => columns.some(({ name }) => name === wanted))) return { publisher, names: together };
  }
  return undefined;
}
