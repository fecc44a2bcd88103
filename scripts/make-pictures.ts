// Writes every picture in docs/images. Names on the command line, such as "storms.svg", choose some of them.
import { writeFileSync } from "node:fs";
import { drawCharts } from "./pictures/charts";
import type { Pictures } from "./pictures/pictures";
import { takeScreenshots } from "./pictures/screenshots";

const chosen = process.argv.slice(2);
const written = new Set<string>();
const pictures: Pictures = {
  wants: (file) => chosen.length === 0 || chosen.includes(file),
  save(file, content) {
    writeFileSync(`docs/images/${file}`, content);
    written.add(file);
    console.log(`docs/images/${file}: ${Math.round(content.length / 1000)} kB`);
  },
};

await drawCharts(pictures);
await takeScreenshots(pictures);

const unknown = chosen.filter((file) => !written.has(file));
if (unknown.length > 0) throw new Error(`There is no picture named ${unknown.join(" or ")}.`);
