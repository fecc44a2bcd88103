import type { WorksheetFunction } from "../declare";
import { annualMaximaFunction } from "./annual-maxima";
import { cyclingRateFunction } from "./cycling-rate";
import { designWindFunction } from "./design-wind";
import { parentSpeedFunction } from "./parent-speed";
import { peaksSpeedFunction } from "./peaks-speed";
import { returnPeriodFunction } from "./return-period";
import { returnSpeedFunction } from "./return-speed";
import { typhoonFactorFunction } from "./typhoon-factor";
import { weibullFitFunction } from "./weibull-fit";
import { windSectorsFunction } from "./wind-sectors";

export const climateFunctions: readonly WorksheetFunction[] = [
  weibullFitFunction,
  windSectorsFunction,
  annualMaximaFunction,
  returnSpeedFunction,
  returnPeriodFunction,
  peaksSpeedFunction,
  cyclingRateFunction,
  parentSpeedFunction,
  typhoonFactorFunction,
  designWindFunction,
];
