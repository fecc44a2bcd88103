import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { get } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import project from "../../package.json";
import { DEVELOPMENT_ORIGIN } from "../../src/cli/deployment";

// On Windows and Mac the command would change the system's trust and open Excel.
test.runIf(process.platform === "linux")("excel serves HTTPS and prints the steps for the web", async () => {
  const home = mkdtempSync(join(tmpdir(), "spanwise-home-"));
  const command = spawn(process.execPath, [project.bin.spanwise, "excel"], { env: { ...process.env, HOME: home } });
  const ended = once(command, "close");
  onTestFinished(async () => {
    command.kill();
    await ended;
    rmSync(home, { recursive: true });
  });
  let printed = "";
  for (const stream of [command.stdout, command.stderr]) {
    stream.on("data", (text) => {
      printed += text;
    });
  }
  await expect
    .poll(() => printed, { timeout: 120_000 })
    .toMatch(/More Settings > Upload My Add-in.*manifest\.xml.*local network.*Serving/s);

  const ca = readFileSync(join(home, ".office-addin-dev-certs", "ca.crt"));
  const response = await new Promise((resolve, reject) => {
    get(`${DEVELOPMENT_ORIGIN}/taskpane.html`, { ca, family: 4 }, resolve).on("error", reject);
  });
  expect(response.resume().statusCode).toBe(200);
});
