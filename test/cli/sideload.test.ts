import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as cli from "office-addin-cli";
import * as mac from "office-addin-dev-settings/lib/dev-settings-mac.js";
import { expect, onTestFinished, test, vi } from "vitest";
import { sideload } from "../../src/cli/sideload";

const ID = "87cb05da-8a2d-4425-9baa-e580b23e9790";
const toolsWith = (debugging) => async () => ({ cli, debugging: { AppType: {}, ...debugging } });

// Microsoft's own registration for a Mac, in a home folder of the test's. Only the opening of Excel is left out.
test.skipIf(process.platform === "win32")("on a Mac, a new build can be sideloaded over the last one", async () => {
  const home = mkdtempSync(join(tmpdir(), "spanwise-mac-"));
  vi.stubEnv("HOME", home);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(home, { recursive: true });
  });
  const manifest = join(home, "manifest.xml");
  const build = () => {
    rmSync(manifest, { force: true });
    copyFileSync("manifest.xml", manifest);
  };
  const tools = toolsWith({
    startDebugging: (path) => mac.registerAddIn(path),
    stopDebugging: (path) => mac.unregisterAddIn(ID, path),
  });
  build();
  expect(await sideload(manifest, tools)).toBe(true);
  build();
  await expect(mac.registerAddIn(manifest)).rejects.toThrow("EEXIST");
  expect(await sideload(manifest, tools)).toBe(true);
});

test("a failure is printed with its cause, which the tool puts on the second line", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => undefined);
  onTestFinished(() => printed.mockRestore());
  const startDebugging = () => Promise.reject(new Error("Unable to sideload.\nExcel is not installed."));
  expect(await sideload("manifest.xml", toolsWith({ startDebugging, stopDebugging() {} }))).toBe(false);
  expect(printed.mock.calls.join("\n")).toContain("Excel is not installed.");
});
